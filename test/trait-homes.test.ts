// A trait means the same whichever file holds it, and whichever format each file is in.
import assert from 'node:assert/strict'
import { checkFiles, toOpenApiFiles } from '../converters/node.ts'
import { codesOf, yaml } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

/** Each in format 1 and in format 2. */
const TRAITS = {
  errors: ['{responses: {401: {path: defs.Problem}}}', '{responses: {401: Problem}}'],
  success: ['{responses: {200: {path: defs.Problem}}}', '{responses: {200: Problem}}'],
  params: ['{params: [{name: id, loc: path, type: dec}, {name: q, type: str}]}', '{params: {path id: dec, q: str}}'],
  security: ['{security: [{key: []}]}', '{security: [{key: []}]}'],
  headers: ['{meta: {X-Left: {path: defs.Problem}}}', '{headers: {X-Left?: Problem}}'],
  nested: ['{mix: [{path: traits.Inner}], security: []}', '{mix: [Inner], security: []}'],
}
const HEADS = ['', 'trust: 2\n']
const ROOT = 'openapi: 3.1.0\ninfo: {title: a, version: b}\ncomponents: {securitySchemes: {key: {type: http, scheme: basic}}}\n'

const shared = (trait, format) =>
  `traits:\n  Used: ${TRAITS[trait][format]}\n  Inner: {responses: {429: {}}}\ndefs: {Problem: {type: str}}\n`

/** The GET says its response, and the DELETE says none. */
function ops(format, src, isOnAll) {
  const mix = format ? `mix: ['${src && `${src}#`}Used']` : `mix: [{${src && `src: ${src}, `}path: traits.Used}]`
  const own = isOnAll ? '' : mix
  const all = Object.entries<string>({ ...(isOnAll && { ALL: mix }), GET: `res: {type: str}, ${own}`, DELETE: own })
  if (format) return `ops:\n${all.map(([method, keys]) => `  ${method} /a/{id}: {${keys}}\n`).join('')}`
  return `ops:\n  /a/{id}:\n${all.map(([method, keys]) => `    - {type: ${method}, ${keys}}\n`).join('')}`
}

function convert(files) {
  const root = `${folderWith(files)}/api.yml`
  const { ok, diagnostics: found } = checkFiles(root)
  assert.ok(ok, JSON.stringify([files, found], null, 1))
  const { files: written, diagnostics } = toOpenApiFiles(root, { plain: true, bundle: true })
  return { item: yaml(written[0].text).paths['/a/{id}'], codes: codesOf(diagnostics) }
}

for (const trait of Object.keys(TRAITS)) {
  for (const [format, other, isOnAll] of [0, 1].flatMap((a) => [0, 1].flatMap((b) => [0, 1].map((c) => [a, b, c])))) {
    test(`a trait with ${trait} in format ${other + 1}, mixed by ${isOnAll ? 'ALL' : 'operations'} in format ${format + 1}`, () => {
      const head = HEADS[format] + ROOT
      const common = HEADS[other] + shared(trait, other)
      const alone = convert({ 'api.yml': head + shared(trait, format) + ops(format, '', isOnAll) })
      assert.deepEqual(convert({ 'api.yml': `${head}parts: [c.yml]\n${ops(format, '', isOnAll)}`, 'c.yml': common }), alone)
      const inPart = {
        'api.yml': `${HEADS[other]}${ROOT}parts: [o.yml]\n${shared(trait, other)}`,
        'o.yml': `${HEADS[format]}partOf: api.yml\n${ops(format, '', isOnAll)}`,
      }
      assert.deepEqual(convert(inPart), alone)
      const behind = convert({ 'api.yml': head + ops(format, 'c.yml', isOnAll), 'c.yml': common })
      // The one exception, which format 1 has to keep and points out.
      if (format === 0 && ['errors', 'success', 'nested'].includes(trait)) {
        alone.item.delete.responses[204] = { description: 'No Content' }
        alone.codes = ['implied-response']
      }
      assert.deepEqual(behind, alone)
    })
  }
}
