import { VOCABULARY } from '../../../lib/ast/keywords.ts'
import { USUAL_DEFAULTS, type Defaults } from '../notation.ts'
import { readForm } from './content.ts'
import type { Entries } from './entries.ts'

const DEFAULTS = { name: '"defaults"', keys: ['int', 'form', 'req', 'tags', 'security'], vocabulary: VOCABULARY.none }
const REQUEST_DEFAULTS = { name: '"defaults.req"', keys: ['form', 'required'], vocabulary: VOCABULARY.none }
const INT_DEFAULTS = { name: '"defaults.int"', keys: ['format'], vocabulary: VOCABULARY.none }

/** `tags` are those that the file's operations have if it states none. */
export function readDefaults(root: Entries, tags: Defaults['tags']): Defaults {
  const onlyOwnKeys = (entries: Entries, form: typeof DEFAULTS): Entries => {
    for (const key of entries.map.keys()) if (!form.keys.includes(key)) entries.reportUnknown(key, form)
    return entries
  }
  const defaults = root.one('defaults', (entries) => onlyOwnKeys(entries, DEFAULTS))
  const int = defaults?.one('int', (entries) => onlyOwnKeys(entries, INT_DEFAULTS))
  // In the short form, the key of a body says whether it is required.
  const form = root.isShort ? { ...REQUEST_DEFAULTS, keys: ['form'] } : REQUEST_DEFAULTS
  const request = defaults?.one('req', (entries) => onlyOwnKeys(entries, form))
  return {
    intFormat: int?.get('format') === null ? undefined : (int?.text('format') ?? USUAL_DEFAULTS.intFormat),
    form: (defaults && readForm(defaults)) ?? USUAL_DEFAULTS.form,
    requestForm: request && readForm(request),
    isBodyRequired: request?.flag('required'),
    security: defaults?.list('security'),
    tags: defaults?.get('tags') === null ? undefined : (defaults?.names('tags') ?? tags),
  }
}
