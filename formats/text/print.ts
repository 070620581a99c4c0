import type { JsonMap } from '../../lib/json/json.ts'
import type { Output } from './output.ts'
import { printJson } from './print-json.ts'
import { printYaml } from './print-yaml.ts'

export const TEXT_FORMATS = ['yaml', 'json'] as const
export type TextFormat = (typeof TEXT_FORMATS)[number]

/** A document as JSON, or as YAML in block style. */
export function printDocument(value: JsonMap, format: TextFormat = 'yaml'): Output {
  return format === 'json' ? printJson(value) : printYaml(value, { flowWidth: 0 })
}
