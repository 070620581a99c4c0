// Whatever the description, schemas.ts compiles under strict settings.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { pathOf, read, ref, withSchemas } from './support/convert.ts'
import { apifold, folderWith } from './support/folder.ts'
import { meaningfulDocument } from './support/meaning-arbitrary.ts'
import { test } from './support/test.ts'

const GENERICS = `
trust: 2
defs:
  Tree<T>: {vars: {value: T, 'spare?': {type: T|null, default: null}, 'children?': seq<Tree<T>>}}
  Prices: Tree<Money>
  Money: {vars: {cents: {type: int, format: int64, minimum: 0.5, maximum: 100}, 'next?': Money}}
`
const MONEY = `
import type { MoneyDto } from './generics/models.js'
export class Money {
  declare dto: MoneyDto
  static of(dto: MoneyDto): Money { return Object.assign(new Money(), { dto }) }
  to(): MoneyDto { return this.dto }
}
`
const USE = `
import { PricesDto, TreeDto } from './generics/schemas.js'
import type { Money } from './money.js'
import * as z from 'zod'
export const money: Money = PricesDto.parse({}).value
export const text: string | undefined = TreeDto(z.string()).parse({}).children?.[0]?.value
`
const PATTERNS = String.raw`^a/b$ [/] (?<x>a)\k<x> (a)\1 \p{Script=Greek} \p{L} \_ a{ [\w-.] \0 \u{1F600} 😀 [^] (?<!a)b $ \/ [\b] \cJ`

/** Many generated schemas, a long circle of references, and patterns that the compiler might take amiss. */
function manySchemas() {
  const sampled = fc
    .sample(meaningfulDocument('3.1.0'), { seed: 2031, numRuns: 40 })
    .flatMap(({ components }, index) =>
      Object.entries(components.schemas).map(([name, schema]) => [
        name + index,
        JSON.parse(JSON.stringify(schema).replace(/(?<=schemas\/[A-D])"/g, `${index}"`)),
      ]),
    )
  const circle = Array.from({ length: 300 }, (_, index) => [
    `Link${index}`,
    { type: 'object', properties: { [`next${index}`]: ref(`Link${(index + 1) % 300}`) } },
  ])
  const patterns = PATTERNS.split(' ').map((pattern, index) => [`Text${index}`, { type: 'string', pattern }])
  return withSchemas(Object.fromEntries([...sampled, ...circle, ...patterns]))
}

test('the schemas of recursive, generic, mapped and odd models compile', () => {
  const { compilerOptions } = JSON.parse(read('generators/typescript/runtime/tsconfig.json'))
  const folder = folderWith({
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { ...compilerOptions, declaration: true }, files: ['use.ts', 'many/schemas.ts'] },
    'many.json': manySchemas(),
    'generics.yml': GENERICS,
    'config.yml': 'int64: bigint\ntypeMapping: {Money: ../money.js#Money}',
    'money.ts': MONEY,
    'use.ts': USE,
  })
  symlinkSync(pathOf('node_modules'), join(folder, 'node_modules'), 'junction')
  for (const line of ['many.json many', 'generics.yml generics -c config.yml']) {
    const { status, stderr } = apifold(folder, `generate typescript server ${line} --no-lint`)
    assert.equal(status, 0, stderr)
  }
  const { status, stdout } = spawnSync(process.execPath, [pathOf('node_modules/typescript/bin/tsc')], {
    cwd: folder,
    encoding: 'utf8',
  })
  assert.deepEqual([stdout, status], ['', 0])
})
