// Path templates, as descriptions have them.
import type { Param } from './operation.js'

/** Its one group makes `split` give literals and names in turn. */
export const VARIABLE = /\{([^{}]+)\}/g

/** What follows a `#` only tells operations apart, and is never on the wire. */
export function splitTemplate(template: string): { path: string; query: string } {
  const [, path = '', query = ''] = /^((?:\{[^{}]*\}|[^?#])*)(?:\?([^#]*))?/.exec(template) ?? []
  return { path: path.startsWith('/') ? path : `/${path}`, query }
}

/** The param of `{Key+}` may be named with the plus or without. */
export function paramFor<P extends Param>(params: readonly P[] | undefined, variable: string): P | undefined {
  const named = (name: string): P | undefined => params?.find((param) => param.in === 'path' && param.name === name)
  return named(variable) ?? named(variable.replace(/\+$/, ''))
}
