import { isPlain, mapEntries, type Plain } from './judge.ts'

/** 3.0 output with each `{allOf: [{$ref}], nullable: true}` as generators read it: as "or null". That is the one narrowing allowed. */
export function asGeneratorsRead(document: Plain): Plain {
  const { nullable, ...rest } = mapEntries(document, inside)
  const [only, ...others] = Array.isArray(rest.allOf) ? (rest.allOf as Plain[]) : []
  const isReference = !rest.type && !rest.enum && others.length === 0 && only?.$ref !== undefined
  if (nullable === true && isReference) return { anyOf: [rest, { enum: [null] }] }
  return nullable === undefined ? rest : { ...rest, nullable }
}

function inside(value: unknown): unknown {
  return Array.isArray(value) ? value.map(inside) : isPlain(value) ? asGeneratorsRead(value) : value
}
