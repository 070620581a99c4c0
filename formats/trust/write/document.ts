import { dialectOf, type Api, type Components } from '../../../lib/ast/api.ts'
import { VOCABULARY } from '../../../lib/ast/keywords.ts'
import type { Def } from '../../../lib/ast/type.ts'
import { filterMap } from '../../../lib/collections/collections.ts'
import { equal } from '../../../lib/json/equal.ts'
import { fields, isMap, put, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { responseInheritance } from '../../../lib/traits/expand.ts'
import type { Output } from '../../text/output.ts'
import { Block, printYaml } from '../../text/print-yaml.ts'
import { USUAL_DEFAULTS, type Defaults } from '../notation.ts'
import { putPreamble, type Preamble } from '../files/preamble.ts'
import { planInlining } from './adt.ts'
import { writeBody, writeContent, writeForm, writeHeaders, writeParam, writeResponse } from './content.ts'
import { blockOf, inOrder, putEnding, spellingOf, type WriteContext } from './context.ts'
import { withoutTags, writeCallbacks, writePathItems, writePaths, writeTrait } from './ops.ts'
import { survey } from './survey.ts'
import { writeType } from './type.ts'

export function printTrust(document: JsonMap): Output {
  return printYaml(document, { flowWidth: 160, spaced: true })
}

/** Writes a model in Trust notation. */
export function writeDocument(api: Api, preamble: Preamble = {}): JsonMap {
  const dialect = dialectOf(api.version) ?? '3.1'
  const defs = api.defs ?? new Map<string, Def>()
  const cx: WriteContext = {
    writeType,
    dialect,
    ...survey(api, dialect),
    defs,
    inlined: planInlining(defs),
    inheritsResponses: responseInheritance(api),
  }
  // A part has the version of its root.
  const isPart = preamble.part !== undefined || preamble.partOf !== undefined
  const out = fields({ openapi: isPart ? undefined : api.version })
  const keywords: Readonly<Record<string, Json | undefined>> = api.keywords
  for (const key of inOrder(Object.keys(keywords), VOCABULARY.api)) put(out, key, keywords[key])
  putPreamble(out, preamble)
  put(out, 'defaults', unlessEmpty(writeDefaults(cx.defaults)))
  put(out, 'spelling', unlessEmpty(fields({ ...(isPart ? undefined : api.spelling), ...cx.fileSpelling })))
  put(
    out,
    'traits',
    blockOf(api.traits, (trait) => writeTrait(trait, cx)),
  )
  put(out, 'ops', api.paths && writePaths(api.paths, cx))
  put(out, 'webhooks', writePathItems(api.webhooks, cx))
  put(
    out,
    'defs',
    blockOf(api.defs && filterMap(defs, (_, name) => !cx.inlined.has(name)), (def, name) => writeDef(def, name, cx)),
  )
  put(
    out,
    'params',
    blockOf(api.params, (param) => writeParam(param, cx)),
  )
  put(
    out,
    'bodies',
    blockOf(api.bodies, (body) => writeBody(body, cx)),
  )
  put(
    out,
    'responses',
    blockOf(api.responses, (response) => writeResponse(response, cx)),
  )
  put(out, 'headers', writeHeaders(api.headers, cx))
  put(out, 'components', api.components && writeComponents(api.components, withoutTags(cx)))
  put(out, 'extra', api.extra)
  return out
}

function unlessEmpty(map: Fields): Fields | undefined {
  return map.size > 0 ? map : undefined
}

function writeDefaults({ intFormat, form, requestForm, tags }: Defaults): Fields {
  return fields({
    int: intFormat === USUAL_DEFAULTS.intFormat ? undefined : fields({ format: intFormat ?? null }),
    form: equal(form, USUAL_DEFAULTS.form) ? undefined : writeForm(form),
    req: requestForm && fields({ form: writeForm(requestForm) }),
    tags,
  })
}

function writeDef({ type, params, spelling }: Def, name: string, cx: WriteContext): Fields {
  const out = writeType(type, cx, { def: name })
  const own = params && spellingOf({ kind: 'generic', spelling }, cx)
  const ofType = out.get('spelling')
  return own ? out.set('spelling', new Map([...(isMap(ofType) ? ofType : []), ...own])) : out
}

function writeComponents(components: Components, cx: WriteContext): Fields {
  const out: Fields = new Block()
  put(out, 'callbacks', writeCallbacks(components.callbacks, cx))
  put(out, 'pathItems', writePathItems(components.pathItems, cx))
  put(out, 'mediaTypes', writeContent(components.mediaTypes, cx))
  return putEnding(out, components, VOCABULARY.components)
}
