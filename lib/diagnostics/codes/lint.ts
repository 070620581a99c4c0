import { count } from '../../naming/words.ts'
import { error, note, warning } from './entry.ts'

/** About a run of lint. The findings of its rules have a catalogue of their own. */
export const LINT = {
  'lint-failed': error((errors: number) => [
    `Lint found ${count(errors, 'error')}, so nothing was written.`,
    'Correct them, or leave out --strict.',
  ]),
  'rule-crashed': warning((rules: string, cause: string) => [
    `Lint could not run ${rules}: ${cause}`,
    'The other rules have run. Correct what they found, and try again.',
  ]),
  'bad-ruleset': error((cause: string) => [
    `The ruleset cannot be used: ${cause}.`,
    'Correct it. What it extends must be a local file, an installed package or "spectral:oas".',
  ]),
  'no-spectral': note(() => [
    "Spectral does not run in a browser, so only apifold's own rules did.",
    'Lint with Node.js for the others.',
  ]),
} as const
