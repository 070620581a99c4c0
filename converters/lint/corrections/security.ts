import { isMap, listAt, mapAt, textOf, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { requirementUris } from '../../../formats/openapi/references/requirements.ts'
import { isBareName } from '../../../formats/openapi/walk.ts'
import type { Outline, Result } from './outline.ts'

/** Whether the name of a scheme in a security requirement, or one of its scopes, is sound. `path` leads to either. */
export function isSoundRequirement(path: Path, outline: Outline): boolean {
  const isScope = path.at(-4) === 'security' && typeof outline.at(path) === 'string'
  const name = String(path.at(isScope ? -2 : -1))
  const scheme = schemeNamed(name, outline)
  if (scheme === undefined || scheme === OUT_OF_SIGHT) return scheme === OUT_OF_SIGHT
  return !isScope || allows(scheme, textOf(outline.at(path)), outline)
}

/** The scopes that a scheme named by URI does not have. Spectral gives up at the name. */
export function unlistedScopes(outline: Outline): Result[] {
  if (outline.version !== '3.2') return []
  return requirementUris(outline.references, '')
    .map(({ path, key }) => [...path, key])
    .filter((path) => isSoundRequirement(path, outline))
    .flatMap((path) => listAt(outline.at(path)).map((_, index) => [...path, index]))
    .filter((path) => !isSoundRequirement(path, outline))
    .map((path) => ({ message: `"${textOf(outline.at(path))}" must be listed among scopes.`, path }))
}

const OUT_OF_SIGHT = 'out of sight'

function schemeNamed(name: string, outline: Outline): JsonMap | typeof OUT_OF_SIGHT | undefined {
  const own = ['components', 'securitySchemes', name]
  const isNamed = outline.at(own) !== undefined
  if (!isNamed && (outline.version !== '3.2' || isBareName(name))) return undefined
  const path = isNamed ? own : outline.references.find(name, { file: '', path: [] })?.path
  if (!path) return name.startsWith('#') ? undefined : OUT_OF_SIGHT
  if (!isNamed && (outline.kindAt(path) ?? 'securityScheme') !== 'securityScheme') return undefined
  const scheme = outline.behind(path)
  return isMap(scheme) ? scheme : OUT_OF_SIGHT
}

/** OpenID Connect lists its scopes at its own URL. From 3.1, the other types that are no OAuth take the names of roles. */
function allows(scheme: JsonMap, scope: string, { isModern }: Outline): boolean {
  const type = scheme.get('type')
  if (type !== 'oauth2') return type === 'openIdConnect' || isModern
  return [...(mapAt(scheme, 'flows')?.values() ?? [])].some((flow: Json) => mapAt(flow, 'scopes')?.has(scope))
}
