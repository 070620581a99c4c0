// The regular expressions of a description, which are those of ECMA-262.

/** Escapes of other dialects. Without the `u` flag they compile, and stand for plain letters. */
const FOREIGN = /\\(?:[pPx]\{|[AZzQ])/
/** Flags for a group, which Node 20 lacks. */
const MODIFIERS = /\(\?[ims-]+:/

/** The flags with which a pattern is read. Undefined if JavaScript cannot compile it, or would take it for something else. */
export function flagsOf(pattern: string): 'u' | '' | undefined {
  const bare = pattern.replaceAll('\\\\', '__')
  if (MODIFIERS.test(bare.replaceAll('\\(', '__'))) return undefined
  if (compiled(pattern, 'u')) return 'u'
  return compiled(pattern, '') && !FOREIGN.test(bare) ? '' : undefined
}

function compiled(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags)
  } catch {
    return undefined
  }
}
