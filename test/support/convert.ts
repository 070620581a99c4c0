import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { load } from 'js-yaml'
import { compareJson } from '../../corpus/compare.ts'
import { ApifoldError, fromOpenApi, readTrust, toOpenApi } from '../../converters/index.ts'
import { equal } from '../../lib/json/equal.ts'

export const pathOf = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url))
export const read = (relative) => readFileSync(pathOf(relative), 'utf8')
export const yaml = (text): any => load(text)
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

export function openApi(parts, version = '3.1.0') {
  return { openapi: version, info: { title: 'Test', version: '1' }, paths: {}, ...parts }
}

export const withSchemas = (schemas, version?) => openApi({ components: { schemas } }, version)

/** Asserts promise 1 for a document or its JSON text, and gives the Trust text. */
export function roundTrip(document, options = {}) {
  const source = typeof document === 'string' ? document : JSON.stringify(document)
  const { text } = fromOpenApi(source, options)
  const differences = compareJson(source, toOpenApi(text, { format: 'json' }).text)
  assert.deepEqual(differences, [], `${JSON.stringify(differences, null, 1)}\n${text}`)
  return text
}

/** The Trust form of a document that comes back identical, as plain objects. */
export const trustOf = (document, options?) => yaml(roundTrip(document, options))

export const openApiOf = (trust, options = {}): any => toOpenApi(trust, { plain: true, ...options }).document

/** Asserts promise 2, and gives the Trust text as it comes back. */
export function comesBack(trust, options = {}) {
  const first = fromOpenApi(toOpenApi(trust).text, { noInfer: true, ...options })
  assert.deepEqual(first.diagnostics, [], first.text)
  assert.ok(equal(readTrust(first.text).api, readTrust(trust).api), `another model came back:\n${first.text}`)
  assert.equal(fromOpenApi(toOpenApi(first.text).text, { noInfer: true, ...options }).text, first.text)
  return first.text
}

/** The diagnostics of a call that must fail. */
export function failureOf(call) {
  try {
    call()
  } catch (error) {
    if (error instanceof ApifoldError) return error.diagnostics
    throw error
  }
  return assert.fail('the call did not fail')
}

export const codesOf = (diagnostics) => diagnostics.map((diagnostic) => diagnostic.code)
