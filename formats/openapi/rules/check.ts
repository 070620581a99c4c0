import { dialectOf, type Api } from '../../../lib/ast/api.ts'
import { rewriteApi } from '../../../lib/ast/rewrite-api.ts'
import { visitDeep } from '../../../lib/ast/rewrite-type.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { addNew } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { pathsTo, type Container, type Fault, type Finding } from '../../../lib/diagnostics/finding.ts'
import { OverBudget } from '../../../lib/generics/budget.ts'
import { isList, isMap, listAt, mapAt, textOf, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { pointerTo } from '../../../lib/json/pointer.ts'
import { TopLevels } from '../../../lib/resolve/top-levels.ts'
import { Resolver } from '../../../lib/resolve/types.ts'
import { originalOf, sourceOf } from '../../../lib/diagnostics/trace.ts'
import { HINT } from '../json-types.ts'
import { nameTargets, refersByName, type NamingOptions } from '../name-targets.ts'
import { readAhead } from '../read/read-ahead.ts'
import { walk } from '../walk.ts'
import { violation } from './catalogue.ts'
import { checkDiscriminator } from './discriminator.ts'
import { checkMediaTypes, checkSuccess } from './messages.ts'
import { ReferenceRules } from './references.ts'
import { checkRequired } from './required.ts'
import { checkSpelling } from './spelling.ts'

/** Runs our rules on an OpenAPI 3 document. Each finding has its path from the root. */
export function checkRules(document: JsonMap): Finding[] {
  const survey = { isSurveyed: false }
  return [
    ...guarded('the rules on references and null', () => checkObjects(document, survey)),
    ...guarded('the rules on allOf, required and discriminators', () => checkMeaning(document, survey)),
  ]
}

/** A rule that fails must not keep anybody from converting. */
function guarded(rules: string, run: () => Finding[]): Finding[] {
  try {
    return run()
  } catch (error) {
    return [
      {
        diagnostic: problem('rule-crashed', rules, error instanceof OverBudget ? error.diagnostic.message : String(error)),
        path: [],
      },
    ]
  }
}

/** Its walk also finds out whether any target needs a name, which spares `nameTargets` one of its own. */
function checkObjects(document: JsonMap, survey: { isSurveyed: boolean }): Finding[] {
  let isByName = true
  const found: Finding[] = []
  const dialect = dialectOf(textOf(document.get('openapi'))) ?? '3.1'
  const references = new ReferenceRules(document, found)
  walk(document, 'document', (node, kind, path) => {
    if (kind === 'hint' || kind === 'schemaHint') return (isByName = false)
    isByName &&= refersByName(node, kind)
    if (node.has('$ref')) references.checkTarget(node, kind, path)
    else if (kind === 'pathItem') references.checkInlined(node, path)
    if (node.has('$ref') || node.has('nullable')) checkSpelling(node, kind, path, dialect, found)
    if (kind === 'operation' && path[0] !== 'components') references.checkOperationId(node, path)
    if (kind === 'operation') checkSuccess(node, path, dialect, found)
    if (kind === 'mediaTypes' && path.at(-1) === 'content') checkMediaTypes(node, path, found)
    if (kind === 'pathItem' && path.length === 2 && path[0] === 'paths') references.checkPathVariables(node, String(path[1]))
    return true
  })
  survey.isSurveyed = isByName
  return found
}

function checkMeaning(original: JsonMap, survey: NamingOptions): Finding[] {
  const document = nameTargets(original, survey)
  const api = readAhead(document)
  const defs = api.defs ?? new Map<string, never>()
  const tops = new TopLevels({
    defs,
    dialect: dialectOf(api.version) ?? '3.1',
    isNamed: (name) => !defs.has(name) || mapAt(original, 'components', 'schemas')?.has(name) === true,
    mostVars: LIMITS.mergedVars / 4,
  })
  const faults = faultsIn(api, new Resolver(tops))
  const nodes = [...faults.map(({ node }) => node), ...tops.remarks.conflicts.flatMap(({ first, second }) => [first, second])]
  // A named target is a second name for an object of the original, which is where it stands.
  const homeOf = (node: object): JsonMap | undefined =>
    sourceOf(node) && document !== original ? originalOf(sourceOf(node)!) : sourceOf(node)
  const paths = pathsTo(original, new Set<Container>(nodes.flatMap((node) => homeOf(node) ?? [])), (container) =>
    document === original ? container : originalOf(container),
  )
  const pathOf = (node: object): Path => paths.get(homeOf(node)!) ?? []
  const conflicts = tops.remarks.conflicts.map(({ cause, first, second }): Finding => {
    const diagnostic = violation(
      'unsatisfiable-all-of',
      `Nothing matches both ${pointerTo(pathOf(first))} and ${pointerTo(pathOf(second))}: ${cause}.`,
    )
    return { diagnostic, path: pathOf(second), related: { diagnostic, path: pathOf(first) } }
  })
  const placed = faults.map(({ diagnostic, node, path = [] }) => ({
    diagnostic,
    path: [...pathOf(node), ...within(sourceOf(node), path)],
  }))
  const seen = new Set<string>()
  return [...conflicts, ...placed].filter(
    ({ diagnostic, path }) => !path.includes(HINT) && addNew(seen, diagnostic.message + pointerTo(path)),
  )
}

/** An object with a `mix` has its own keys in a member of its `allOf`. */
function within(schema: JsonMap | undefined, path: Path): Path {
  const index =
    path.length > 0 && !schema?.has(String(path[0]))
      ? listAt(schema, 'allOf').findIndex((member) => isMap(member) && member.has(String(path[0])))
      : -1
  return index < 0 || !isList(schema?.get('allOf')) ? path : ['allOf', index, ...path]
}

function faultsIn(api: Api, resolver: Resolver): Fault[] {
  const faults: Fault[] = []
  rewriteApi(api, {
    type(root, name) {
      let merges = false
      let requires = false
      visitDeep(root, (type: Type) => {
        merges ||=
          type.nested?.allOf !== undefined ||
          (type.kind === 'obj' && type.mix !== undefined) ||
          (type.kind === 'ref' && type.base !== undefined)
        requires ||= type.keywords.required !== undefined
        if (type.keywords.discriminator || (type.kind === 'obj' && type.adt))
          faults.push(...checkDiscriminator(type, type === root ? name : undefined, resolver))
      })
      // Resolving is what finds the conflicts.
      if (merges && name === undefined) resolver.resolve(root)
      else if (merges) resolver.resolveDef(root, name!)
      if (requires) checkRequired(root, name, resolver.tops, faults)
      return root
    },
  })
  return faults
}
