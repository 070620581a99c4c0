import { error, quote, warning } from './entry.ts'

/** About the update of an existing document. */
export const UPDATE = {
  'cannot-update': error((cause: string, remedy: string) => [`This document cannot be updated: ${cause}.`, remedy]),
  'version-changes': warning((had: string, gets: string) => [
    `This document is OpenAPI ${had}, and the update makes it ${gets}.`,
    `To keep its version, add "--target ${had}".`,
  ]),
  'left-over': warning((root: string) => [
    `After the update, ${quote(root)} no longer refers to this file.`,
    'It is left as it was. Delete it if nothing else needs it.',
  ]),
  reprinted: warning(() => [
    'A smaller edit of this node did not read back right, so all of it is printed anew, without its comments.',
    'Its value is right. Restore the comments that you need.',
  ]),
} as const
