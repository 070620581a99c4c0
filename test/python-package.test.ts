// The Python packages of the tutorial as a user meets them: installed by pip, read by type checkers, and used as the manual says.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { generateFiles } from '../converters/generate-node.ts'
import { withMockServer } from '../corpus/generate/mock.ts'
import { writeInto } from '../corpus/generate/project.ts'
import { pathOf, read } from './support/convert.ts'
import { filesIn, folderWith } from './support/folder.ts'
import { pythonProgram } from './support/python.ts'
import { test } from './support/test.ts'

const ROLES = ['client', 'server'] as const
const BLOCKS = [...read('docs/python.md').matchAll(/^```python\n([^]*?)^```$/gm)].map(([, code]) => code)

/** A folder with both roles in `client/` and `server/`, and in `mock/` the two that `autoImplement` gives. */
function nursery() {
  const project = folderWith()
  for (const role of ROLES)
    for (const autoImplement of [false, true]) {
      const { files } = generateFiles(pathOf('examples/nursery/api.yml'), { language: 'python', role, config: { autoImplement } })
      writeInto(project, autoImplement ? `mock/${role}` : role, files)
    }
  return project
}

function outputOf(cwd, program, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, no_proxy: '*', ...env },
    encoding: 'utf8',
  })
  assert.equal(status, 0, stdout + stderr)
  return stdout
}

function writeBlocks(project, url = 'http://127.0.0.1:8000') {
  return BLOCKS.map((code, index) => {
    writeFileSync(join(project, `block${index}.py`), code.replaceAll('http://127.0.0.1:8000', url))
    return `block${index}`
  })
}

test('the Python of the manual passes mypy', () => {
  const project = nursery()
  const files = writeBlocks(project).map((name) => `${name}.py`)
  const flags = ['--strict', `--cache-dir=${pathOf('.mypy_cache/manual')}`]
  const output = outputOf(project, pythonProgram('mypy'), [...flags, ...files], { MYPYPATH: ROLES.join(delimiter) })
  assert.match(output, /no issues found in 7 source files/)
})

test('the Python of the manual runs against the mock server', () => {
  const project = nursery()
  return withMockServer(project, 'mock/server', async (url) => {
    const script = pathOf('test/python/manual.py')
    const output = outputOf(project, pythonProgram('python'), ['-W', 'error', script, ...writeBlocks(project, url)], {
      PYTHONPATH: ['.', ...ROLES].join(delimiter),
    })
    assert.match(output, /^GET \/orders 200$/m)
    assert.match(output, /^12 Orchard Lane \{'method': 'courier', 'address': '12 Orchard Lane'\}$/m)
  })
})

test('both roles of the example pass pyright, and so does the manual', () => {
  const project = nursery()
  writeBlocks(project)
  const config = {
    pythonVersion: '3.10',
    extraPaths: ROLES,
    // The mocks have all of the runtime.
    exclude: ROLES.map((role) => `${role}/*/_runtime`),
    executionEnvironments: ROLES.map((role) => ({ root: `mock/${role}`, extraPaths: [] })),
  }
  writeFileSync(join(project, 'pyrightconfig.json'), JSON.stringify(config))
  const args = [pathOf('node_modules/pyright/index.js'), '--outputjson', '--warnings', '--pythonpath', pythonProgram('python')]
  const { summary } = JSON.parse(outputOf(project, process.execPath, args))
  const wanted = Object.keys(filesIn(project)).filter((path) => /^(mock\/|(?!.*_runtime)).*\.py$/.test(path))
  assert.equal(summary.filesAnalyzed, wanted.length)
})

test('pip installs both roles into a new environment, where they work together', () => {
  const project = nursery()
  const own = pythonProgram('python')
  const sitePackages = (python) =>
    outputOf(project, python, ['-c', 'import sysconfig; print(sysconfig.get_path("purelib"))']).trim()
  outputOf(project, own, ['-m', 'venv', '--without-pip', 'fresh'])
  const python = join(project, 'fresh', process.platform === 'win32' ? 'Scripts' : 'bin', 'python')
  // pip and the libraries come from the tests' environment. So nothing is downloaded, and the manifests' bounds are checked.
  const env = { PYTHONPATH: sitePackages(own) }
  const flags = ['--no-index', '--no-build-isolation', '--no-cache-dir', '--no-compile', '--disable-pip-version-check']
  outputOf(project, python, ['-m', 'pip', 'install', ...flags, './client', './mock/server'], env)
  for (const [folder, module] of [
    ['client', 'tree_nursery_client'],
    ['mock/server', 'tree_nursery_server'],
  ]) {
    const installed = filesIn(join(sitePackages(python), module))
    assert.deepEqual(installed, filesIn(join(project, folder, module)))
    assert.ok('py.typed' in installed)
  }
  for (const folder of [...ROLES, 'mock']) rmSync(join(project, folder), { recursive: true })
  outputOf(project, python, [pathOf('test/python/installed.py')], env)
})
