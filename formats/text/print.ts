import type { JsonMap } from '../../lib/json/json.ts'
import type { Comments } from './comments/comments.ts'
import type { Output } from './output.ts'
import { printJson } from './print-json.ts'
import { printYaml } from './print-yaml.ts'

export const TEXT_FORMATS = ['yaml', 'json'] as const
export type TextFormat = (typeof TEXT_FORMATS)[number]

/** A document as JSON, or as YAML in block style. Only YAML has a place for `comments`. */
export function printDocument(value: JsonMap, format: TextFormat = 'yaml', comments?: Comments): Output {
  return format === 'json' ? printJson(value) : printYaml(value, { flowWidth: 0 }, comments)
}
