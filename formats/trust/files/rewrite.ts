import { filterMap } from '../../../lib/collections/collections.ts'
import { mapAt, put, type Fields, type JsonMap } from '../../../lib/json/json.ts'
import { baseName, withoutExtension } from '../../../lib/model-set/file-path.ts'
import { Block } from '../../text/print-yaml.ts'
import { completeModel } from '../read/complete.ts'
import type { KeepsList } from '../short/print-type.ts'
import { writeDocument } from '../write/document.ts'
import type { TrustSet } from './load.ts'
import { readPreamble } from './preamble.ts'

/** The keys that stand after `defaults`. */
const BODY = ['spelling', 'traits', 'ops', 'webhooks', 'defs', 'params', 'bodies', 'responses', 'headers', 'components', 'extra']

/** Writes one file of a set again, by default in the format that it has. It keeps what the file says once at its top. */
export function rewriteFile(set: TrustSet, path: string, short: boolean | undefined, keepsList?: KeepsList): JsonMap {
  const source = set.sources.get(path)!.value
  const { read, scope } = set.fileAt(path)
  const isShort = short ?? read.isShort
  const habits = {
    defaults: { ...read.defaults, isBodyRequired: isShort ? undefined : read.defaults.isBodyRequired },
    fileSpelling: read.fileSpelling,
  }
  const written = writeDocument(completeModel(read.api, [read], scope), {
    isShort,
    preamble: readPreamble(source, []),
    scope,
    habits,
    keepsList,
  })
  // A plain file has no `openapi` and `info`, and gets them from its name.
  const out: Fields = filterMap(
    written,
    (_, key) => !BODY.includes(key) && key !== 'defaults' && (key === 'trust' || source.has(key)),
  )
  if (!out.has('openapi')) put(out, 'openapi', source.get('openapi'))
  put(out, 'useNamespace', source.get('useNamespace'))
  put(out, 'defaults', ownDefaults(source, isShort))
  for (const key of BODY) put(out, key, written.get(key))
  const ops = mapAt(out, 'ops')
  if (ops && source.get('useNamespace') === true) out.set('ops', withoutPrefix(ops, `/${withoutExtension(baseName(path))}`))
  return out
}

/** In the short form, the key of each body says whether it is required. */
function ownDefaults(source: JsonMap, isShort: boolean): JsonMap | undefined {
  const defaults = mapAt(source, 'defaults')
  if (!defaults || !isShort || !mapAt(defaults, 'req')?.has('required')) return defaults
  const request = filterMap(mapAt(defaults, 'req')!, (_, key) => key !== 'required')
  const rest = filterMap(new Map(defaults).set('req', request), (_, key) => key !== 'req' || request.size > 0)
  return rest.size > 0 ? rest : undefined
}

function withoutPrefix(ops: JsonMap, prefix: string): Block {
  return new Block([...ops].map(([key, value]) => [key.startsWith('x-') ? key : key.replace(prefix, ''), value]))
}
