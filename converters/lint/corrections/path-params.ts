import { toPlain } from '../../../formats/text/plain.ts'
import { isMap, isString, listAt, mapAt, valueAt, type Json, type Path } from '../../../lib/json/json.ts'
import { METHOD_KEYS } from '../../../formats/openapi/walk.ts'
import type { Check, Outline, Result } from './outline.ts'

/** The places of a path item: its own, and those that it refers to. */
function partsOf(route: string, outline: Outline): Path[] {
  const parts: Path[] = [['paths', route]]
  for (const path of parts) {
    const uri = outline.at([...path, '$ref'])
    const next = isString(uri) ? outline.references.find(uri, { file: '', path }) : undefined
    if (next && !parts.some((part) => outline.at(part) === next.value)) parts.push(next.path)
  }
  return parts
}

/** The params of a path item or an operation, with what each refers to in its place. */
export function paramsAt(path: Path, outline: Outline): (Json | undefined)[] {
  return listAt(outline.at(path), 'parameters').map((_, index) => outline.behind([...path, 'parameters', index]))
}

/** Spectral knows only letters, digits, `_` and `-` in a variable, and loses the params beside the `$ref` of a path item. */
export function isSoundPathParam(path: Path, outline: Outline, message: string): boolean {
  const unused = /^Parameter "(.*)" must be used in path "(.*)"\.$/.exec(message)
  if (unused) return unused[2]!.includes(`{${unused[1]!}}`)
  const [, name, route] = /^Operation must define parameter "\{(.*)\}" as expected by path "(.*)"\.$/.exec(message) ?? []
  if (route === undefined) return false
  return [path, ...partsOf(route, outline)]
    .flatMap((place) => paramsAt(place, outline))
    .some((param) => !isMap(param) || (param.get('in') === 'path' && param.get('name') === name))
}

/** Spectral's own check, on `query`, on `additionalOperations` and on an operation beside a `$ref`, each passed off as `get`. */
export function checkNewMethods(outline: Outline, check: Check): Result[] {
  return [...(mapAt(outline.document, 'paths')?.keys() ?? [])].flatMap((route) => {
    const parts = partsOf(route, outline)
    const shared = parts.find((part) => outline.at([...part, 'parameters'])) ?? parts[0]!
    const plainParams = (path: Path): object => ({ parameters: paramsAt(path, outline).map((param) => toPlain(param ?? null)) })
    return parts
      .flatMap((part) => unseenOperations(part, outline))
      .flatMap((operation) =>
        check({ [route]: { ...plainParams(shared), get: plainParams(operation) } }, []).flatMap(({ message, path }) =>
          path.length > 2
            ? { message, path: path[2] === 'get' ? [...operation, ...path.slice(3)] : [...shared, ...path.slice(2)] }
            : [],
        ),
      )
  })
}

function unseenOperations(path: Path, outline: Outline): Path[] {
  const item = outline.at(path)
  const additional = [...(mapAt(item, 'additionalOperations')?.keys() ?? [])].map((method) => ['additionalOperations', method])
  const fixed = valueAt(item, ['$ref']) === undefined ? ['query'] : METHOD_KEYS
  return [...fixed.map((method) => [method]), ...additional]
    .filter((keys) => mapAt(item, ...keys))
    .map((keys) => [...path, ...keys])
}
