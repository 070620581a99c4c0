import { fail, problem } from '../lib/diagnostics/catalogue.ts'
import { nearest } from '../lib/naming/words.ts'
import type { Language } from './language.ts'
import { python } from './python/python.ts'
import { typescript } from './typescript/typescript.ts'

/** Every language that apifold generates. */
const LANGUAGES: readonly Language[] = [typescript, python]

/** Those that the command line has a name for, and that have no generator yet. */
const PLANNED = ['kotlin', 'scala']

export function languageNamed(name: string): Language {
  const found = LANGUAGES.find((language) => language.name === name || language.aliases.includes(name))
  if (found) return found
  const known = LANGUAGES.map((language) => language.name)
  if (PLANNED.includes(name)) return fail(problem('language-not-ready', name, known))
  return fail(problem('unknown-language', name, nearest(name, known), known))
}
