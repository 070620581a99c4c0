import { note, warning } from './entry.ts'

/** About another version, or another spelling. */
export const VERSIONS = {
  tidied: note((counts: readonly (readonly [key: string, notes: number])[]) => [
    counts.length > 0
      ? `Dropped the spelling of ${counts.map(([key, notes]) => `${key} (${notes})`).join(', ')}.`
      : 'There was no spelling to drop.',
    'The OpenAPI will mean the same, in the spelling that apifold uses.',
  ]),
  'siblings-apply': warning(() => [
    'Constraints beside "$ref", which OpenAPI 3.0 ignores, apply from now on.',
    'Remove them if they are not meant.',
  ]),
  upgraded: note(() => [
    'This is Swagger 2.0. It is upgraded to OpenAPI 3.0, and will come back as 3.0.',
    'Keep the original if you need 2.0.',
  ]),
  'target-lacks': warning((target: string, what: string, fallback: string) => [
    `OpenAPI ${target} cannot say ${what}.`,
    fallback,
  ]),
  'meaning-changes': warning((change: string, remedy: string) => [change, remedy]),
} as const
