// Runs the examples of the README and the docs, and holds their tables to the code.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { RULES } from '../formats/openapi/rules/catalogue.ts'
import { NAMES, SPELLINGS } from '../lib/ast/spelling.ts'
import { CATALOGUE } from '../lib/diagnostics/catalogue.ts'
import { LIMITS } from '../lib/diagnostics/limits.ts'
import { comesBack, openApiOf, pathOf, read, yaml } from './support/convert.ts'
import { apifold, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const PAGES = ['README.md', ...readdirSync(pathOf('docs')).map((name) => `docs/${name}`)]
const blocksOf = (page, label) =>
  [...read(page).matchAll(/^```(.*)\n([^]*?)^```$/gm)].filter((block) => block[1] === label).map((block) => block[2])

/** A user's project, with the package installed and the examples as `openapi.yaml` and `nursery/`. */
function project() {
  const folder = folderWith({ 'openapi.yaml': read('examples/orchard.yaml') })
  cpSync(pathOf('examples/nursery'), join(folder, 'nursery'), { recursive: true })
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(pathOf('.'), join(folder, 'node_modules/apifold'), 'junction')
  return folder
}

for (const page of PAGES) {
  const [trusts, openApis] = [blocksOf(page, 'yaml trust'), blocksOf(page, 'yaml openapi')]
  trusts.forEach((trust, index) => {
    test(`${page}: Trust example ${index + 1} is its OpenAPI`, () => {
      const document = openApiOf(trust, { strict: true })
      for (const [key, value] of Object.entries(yaml(openApis[index]))) assert.deepEqual(document[key], value)
      comesBack(trust, { short: yaml(trust).trust === 2 })
    })
  })

  const commands = blocksOf(page, 'sh run').flatMap((block) => block.trim().split('\n'))
  if (commands.length > 0) {
    test(`${page}: the commands succeed`, () => {
      const folder = project()
      for (const line of commands) {
        const { status, stderr } = apifold(folder, line.replace(/^apifold |[#>].*/g, ''))
        assert.equal(status, 0, `${line}\n${stderr}`)
      }
    })
  }

  blocksOf(page, 'js run').forEach((code, index) => {
    test(`${page}: program ${index + 1} prints what its comments say`, () => {
      const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
        cwd: project(),
        input: code,
        encoding: 'utf8',
      })
      assert.deepEqual([stdout, stderr], [[...code.matchAll(/\) \/\/ (.*\n)/g)].map((match) => match[1]).join(''), ''])
    })
  })
}

test('the blocks of the tutorial are the lines of its example', () => {
  const files = ['api', 'common'].map((name) => read(`examples/nursery/${name}.yml`)).join('')
  const blocks = blocksOf('docs/tutorial.md', 'yaml excerpt')
  for (const block of blocks) assert.ok(files.includes(block), block)
  for (const line of files.split('\n'))
    assert.ok(/^(ops:|defs:|)$/.test(line) || blocks.some((block) => block.includes(line)), line)
})

test('every link leads to a page and a heading', () => {
  for (const page of PAGES) {
    for (const [, file, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page
      assert.ok(existsSync(pathOf(target)), `${page}: ${file}`)
      const headings = [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replaceAll(' ', '-')
          .replace(/[^\w-]/g, ''),
      )
      assert.ok(!anchor || headings.includes(anchor), `${page}: ${file}#${anchor}`)
    }
  }
})

test('every code, rule, spelling and limit has its entry', () => {
  const assertHas = (page, text) => assert.ok(read(`docs/${page}.md`).includes(text), `${page}: ${text}`)
  for (const code of Object.keys(CATALOGUE)) assertHas('diagnostics', `\`${code}\``)
  for (const [code, { severity }] of Object.entries(RULES)) assertHas('lint', `| \`${code}\` | ${severity} |`)
  for (const [key, words] of Object.entries(SPELLINGS))
    assertHas('spelling', `| \`${key}\` | ${words.map((word) => (word === NAMES ? 'names' : `\`${word}\``)).join(', ')} |`)
  for (const limit of Object.values(LIMITS)) assertHas('limits', `| ${limit.toLocaleString('en-US')} `)
})
