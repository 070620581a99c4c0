// What must hold for each document beside the round trip.
import { readFileSync } from 'node:fs'
import { Validator } from '@seriousme/openapi-schema-validator'
import { Ajv } from 'ajv'
import { readTrust, resolve, toOpenApi } from 'apifold'
import ruleset from 'apifold/ruleset'
import { load } from 'js-yaml'

export interface Examination {
  /** What went wrong. */
  failures: string[]
  /** For a valid 3.0 document: that it was also written as 3.1. */
  upgraded?: boolean
  /** The findings of our lint rules, by rule. */
  findings?: Record<string, number>
}

const editorSchema = new Ajv({ strict: false }).compile(
  JSON.parse(readFileSync(new URL('../trust.schema.json', import.meta.url), 'utf8')) as object,
)
const official = new Validator()

const firstOf = (errors: unknown): string => JSON.stringify(Array.isArray(errors) ? errors[0] : errors).slice(0, 300)

export async function examine(document: Record<string, unknown>, trust: string, short: string): Promise<Examination> {
  const failures: string[] = []
  for (const text of [trust, short])
    if (!editorSchema(load(text))) failures.push(`the editor schema refuses its Trust: ${firstOf(editorSchema.errors)}`)
  resolve(readTrust(trust).api)
  const upgraded = String(document.openapi).startsWith('3.0') && (await official.validate(document)).valid
  if (upgraded) {
    const { valid, errors } = await official.validate(
      toOpenApi(trust, { target: '3.1', format: 'json' }).document as Record<string, unknown>,
    )
    if (!valid) failures.push(`valid as 3.0, but not as 3.1: ${firstOf(errors)}`)
  }
  const counts = Object.entries(ruleset.rules).map(([code, rule]) => [code, rule.then.function(document).length] as const)
  return { failures, upgraded, findings: Object.fromEntries(counts.filter(([, amount]) => amount > 0)) }
}
