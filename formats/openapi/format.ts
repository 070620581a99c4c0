import { mapValues } from '../../lib/collections/collections.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { isMap } from '../../lib/json/json.ts'
import type { Format } from '../format.ts'
import { isPlainlyOpenApi } from '../kinds.ts'
import { asOpenApi } from './files/document.ts'
import { loadOpenApi } from './files/load.ts'
import { bundled } from './files/one-document.ts'
import { readSet } from './files/read.ts'

/** OpenAPI 3, and Swagger 2.0. */
export const openApiFormat: Format = {
  recognizes(input) {
    // It may yet be Trust, which nests deeper.
    const { value } = input.parsed(LIMITS.trustNesting)
    return isMap(value) && isPlainlyOpenApi(value)
  },
  load(input, root, files) {
    const set = loadOpenApi(asOpenApi(input.parsed(LIMITS.nesting)), root, files)
    return {
      root,
      sources: mapValues(set.files, ({ source }) => source),
      diagnostics: set.diagnostics,
      models: (reading) => readSet(set, reading),
      asOneDocument: () => bundled(set),
    }
  },
}
