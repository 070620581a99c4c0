import { dialectOf, type Api, type Components } from '../../../lib/ast/api.ts'
import { VOCABULARY } from '../../../lib/ast/keywords.ts'
import type { Def } from '../../../lib/ast/type.ts'
import { equal } from '../../../lib/json/equal.ts'
import { fields, put, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { scopeOf, type Scope } from '../../../lib/model-set/scope.ts'
import type { Comments } from '../../text/comments/comments.ts'
import type { Output } from '../../text/output.ts'
import { Block, printYaml } from '../../text/print-yaml.ts'
import { putPreamble, type Preamble } from '../files/preamble.ts'
import { USUAL_DEFAULTS, withoutOperationDefaults, type Defaults } from '../notation.ts'
import type { KeepsList } from '../short/print-type.ts'
import { planInlining } from './adt.ts'
import { markedBlockOf, writeBody, writeContent, writeForm, writeHeaders, writeResponse } from './content.ts'
import { blockOf, inOrder, putEnding, type WriteContext } from './context.ts'
import { writeDefs } from './defs.ts'
import { writeTrait } from './ops.ts'
import { writeLongParam } from './params.ts'
import { writeCallbacks, writePathItems, writePaths } from './paths.ts'
import { survey, type Habits } from './survey.ts'
import { writeType } from './type.ts'

export interface WriteOptions {
  /** Writes format 2. */
  readonly isShort?: boolean
  readonly preamble?: Preamble
  /** The other files of the set. The short form leaves more unsaid where it can see them. */
  readonly scope?: Scope
  /** What the file says once at its top. By default, whatever makes it shortest. */
  readonly habits?: Habits
  readonly keepsList?: KeepsList
}

export function printTrust(document: JsonMap, comments?: Comments): Output {
  return printYaml(document, { flowWidth: 160, spaced: true }, comments)
}

/** Writes a model in Trust notation. */
export function writeDocument(
  api: Api,
  { isShort = false, preamble = {}, scope = scopeOf(api), habits, keepsList }: WriteOptions = {},
): JsonMap {
  const dialect = dialectOf(api.version) ?? '3.1'
  const defs = api.defs ?? new Map<string, Def>()
  const { defaults, fileSpelling } = habits ?? survey(api, dialect, isShort)
  const cx: WriteContext = {
    writeType,
    isShort,
    api,
    scope,
    params: [],
    keepsList,
    dialect,
    defaults,
    fileSpelling,
    defs,
    inlined: planInlining(defs),
  }
  // A part has the version of its root.
  const isPart = preamble.part !== undefined || preamble.partOf !== undefined
  const out = fields({ trust: isShort ? 2 : undefined, openapi: isPart ? undefined : api.version })
  const keywords: Readonly<Record<string, Json | undefined>> = api.keywords
  for (const key of inOrder(Object.keys(keywords), VOCABULARY.api)) put(out, key, keywords[key])
  putPreamble(out, preamble)
  put(out, 'defaults', unlessEmpty(writeDefaults(cx.defaults)))
  put(out, 'spelling', unlessEmpty(fields({ ...(isPart ? undefined : api.spelling), ...cx.fileSpelling })))
  putSections(out, api, cx)
  put(out, 'extra', api.extra)
  return out
}

function putSections(out: Fields, api: Api, cx: WriteContext): void {
  const sections = {
    traits: blockOf(api.traits, (trait) => writeTrait(trait, cx)),
    ops: api.paths && writePaths(api.paths, cx, true),
    webhooks: writePathItems(api.webhooks, cx),
    defs: writeDefs(api.defs, cx),
    params: blockOf(api.params, (param) => writeLongParam(param, cx)),
    bodies: markedBlockOf(api.bodies, (body) => writeBody(body, cx), cx),
    responses: blockOf(api.responses, (response) => writeResponse(response, cx)),
    headers: writeHeaders(api.headers, cx),
    components: api.components && writeComponents(api.components, withoutOperationDefaults(cx)),
  }
  for (const [key, value] of Object.entries(sections)) put(out, key, value)
}

function unlessEmpty(map: Fields): Fields | undefined {
  return map.size > 0 ? map : undefined
}

function writeDefaults({ intFormat, form, requestForm, isBodyRequired, tags, security }: Defaults): Fields {
  return fields({
    int: intFormat === USUAL_DEFAULTS.intFormat ? undefined : fields({ format: intFormat ?? null }),
    form: equal(form, USUAL_DEFAULTS.form) ? undefined : writeForm(form),
    req: unlessEmpty(fields({ form: requestForm && writeForm(requestForm), required: isBodyRequired })),
    tags,
    security,
  })
}

function writeComponents(components: Components, cx: WriteContext): Fields {
  const out: Fields = new Block()
  put(out, 'callbacks', writeCallbacks(components.callbacks, cx))
  put(out, 'pathItems', writePathItems(components.pathItems, cx))
  put(out, 'mediaTypes', writeContent(components.mediaTypes, cx))
  return putEnding(out, components, VOCABULARY.components)
}
