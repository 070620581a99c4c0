import { mapValues } from '../../lib/collections/collections.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import type { Description, Format } from '../format.ts'
import { looksLikeTrust } from '../kinds.ts'
import { asTrust } from './files/document.ts'
import { loadTrust, type TrustSet } from './files/load.ts'

export const trustFormat: Format = {
  recognizes: (input) => looksLikeTrust(input.parsed(LIMITS.trustNesting).value),
  load: (input, root, files) => describeTrust(loadTrust(asTrust(input.parsed(LIMITS.trustNesting)), root, files)),
}

export function describeTrust(set: TrustSet): Description {
  const { root, files, sources, diagnostics } = set
  return {
    root,
    sources,
    diagnostics,
    models: ({ fold }) => {
      const folded = fold?.(mapValues(files, ({ api }) => api))
      return folded
        ? { root, files: mapValues(files, (file, name) => ({ ...file, api: folded.get(name)!, linked: undefined })) }
        : set
    },
  }
}
