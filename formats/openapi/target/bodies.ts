// What is written the same way in two versions, and applies in only one of them.
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { mapAt } from '../../../lib/json/json.ts'
import { inside, warnOfChange, type Step } from './step.ts'

/** HTTP gives a body no meaning in these, so 3.0 has consumers ignore it. Swagger and later versions do not. */
export const BODILESS_METHODS = ['get', 'head', 'delete', 'options', 'trace']

const STYLE_KEYS = ['style', 'explode', 'allowReserved']

function mediaTypesIn(step: Step, pattern: RegExp): Step[] {
  const types = [...(mapAt(step.node, 'content')?.keys() ?? [])]
  return types.filter((type) => pattern.test(type)).map((type) => inside(step, 'content', type))
}

/** For a path item that comes from 3.0 or goes there. */
export function warnOfBodies(step: Step): void {
  for (const method of BODILESS_METHODS.filter((key) => mapAt(step.node, key, 'requestBody'))) {
    const what = `The body of a ${method.toUpperCase()} request, which OpenAPI 3.0 ignores,`
    warnOfApplying(inside(step, method, 'requestBody'), what, step.move.to !== '3.0')
  }
}

/** For a request body that comes from 3.0 or goes there. */
export function warnOfMultipartStyles(step: Step): void {
  for (const media of mediaTypesIn(step, /^multipart\/form-data/i)) {
    for (const name of mapAt(media.node, 'encoding')?.keys() ?? []) {
      const encoding = inside(media, 'encoding', name)
      const keys = STYLE_KEYS.filter((key) => encoding.node.has(key)).map((key) => `"${key}"`)
      const what = `The style of a multipart field (${keys.join(', ')}), which OpenAPI 3.0 ignores,`
      if (keys.length > 0) warnOfApplying(encoding, what, step.move.to !== '3.0')
    }
  }
}

/** For a response that comes from 3.2 or goes there. */
export function warnOfResponseEncodings(step: Step): void {
  for (const media of mediaTypesIn(step, /^(multipart\/|application\/x-www-form-urlencoded)/i)) {
    const encoding = inside(media, 'encoding')
    const what = '"encoding" in a response, which OpenAPI ignores before 3.2,'
    if (encoding.node.size > 0) warnOfApplying(encoding, what, step.move.to === '3.2')
  }
}

function warnOfApplying(step: Step, what: string, begins: boolean): void {
  if (begins) warnOfChange(step, `${what} applies from now on.`, 'Remove it if it is not meant.')
  else warnOfChange(step, `${what} ceases to apply.`, 'It stays where it is, and some tools follow it all the same.')
}

const ONLY_3_0_IGNORES = /^The (body of a \w+ request|.* of a multipart field.*), which OpenAPI 3\.0 ignores,/

/** For Swagger that goes on past 3.0. What ceases to apply in the first step applies again in the second, so nothing changes. */
export function dropWarningsOfDetour(findings: Finding[]): void {
  if (!findings.some(({ diagnostic }) => diagnostic.code === 'upgraded')) return
  for (const finding of findings.splice(0)) if (!ONLY_3_0_IGNORES.test(finding.diagnostic.message)) findings.push(finding)
}
