// GitHub's Python client beside that of openapi-python-client: generating it, starting it, and parsing with it.
import { spawnSync, fork } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { GITHUB } from '../corpus/documents.ts'
import { pythonProgram } from '../test/support/python.ts'
import { CLI, compare, here, type Command } from './measure.ts'
import { out } from './scratch.ts'

const peerProgram = (name: string): string => pythonProgram(name, 'bench/peers/.venv', 'bench/peers/requirements.txt')

export async function python(): Promise<void> {
  generating()
  // An install compiles a package, so no run should have to. One module of the peer's does not compile, and is not used.
  spawnSync(peerProgram('python'), ['-m', 'compileall', '-q', out('python')])
  const server = fork(here('python/repositories.js'), [GITHUB], { execArgv: [] })
  try {
    const [port] = await once(server, 'message')
    calling(`http://127.0.0.1:${port}`)
  } finally {
    server.kill()
  }
}

function generating(): void {
  writeFileSync(out('ours.yaml'), 'module: github_client')
  writeFileSync(out('peer.yaml'), 'post_hooks: []\npackage_name_override: peer_client')
  const ours = (folder: string): string[] => [
    CLI,
    'generate',
    'python',
    'client',
    GITHUB,
    out(`python/${folder}`),
    '-c',
    out('ours.yaml'),
  ]
  const args = ['generate', '--path', GITHUB, '--config', out('peer.yaml'), '--output-path', out('python/peer')]
  const rows = {
    'openapi-python-client': { program: peerProgram('openapi-python-client'), args },
    'generate python client': ours('ours'),
    'generate python client --no-lint': [...ours('no-lint'), '--no-lint'],
  }
  const empty = (): void => {
    rmSync(out('python'), { recursive: true, force: true })
    mkdirSync(out('python'))
  }
  compare("Generating GitHub's Python client", rows, 5, empty)
}

function calling(url: string): void {
  const program = peerProgram('python')
  // Beside its package, a script imports that with no install.
  const script = (name: string, size: number, calls: number): Command => {
    copyFileSync(here(`python/${name}.py`), out(`python/${name}/call.py`))
    return { program, args: [out(`python/${name}/call.py`), url, String(size), String(calls)] }
  }
  compare('Importing that client and making one call', {
    'import httpx, pydantic': { program, args: ['-c', 'import httpx, pydantic'] },
    apifold: script('ours', 1, 1),
    'openapi-python-client': script('peer', 1, 1),
  })
  const rows = { 'openapi-python-client': script('peer', 1000, 50), apifold: script('ours', 1000, 50) }
  compare('Reading 50 answers of 1,000 repositories each', rows, 3)
}
