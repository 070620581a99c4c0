import { memoized } from '../lib/collections/collections.ts'
import { problem, quote } from '../lib/diagnostics/catalogue.ts'
import { ApifoldError, failOnError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { nearest } from '../lib/naming/words.ts'
import { assetsIn } from './assets.ts'
import type { Job, Language } from './language.ts'
import type { Role } from './plan/plan.ts'
import { Engine } from './template-engine.ts'
import type { Template } from './template-syntax.ts'

/** A file's name without its folder and its last extension. */
export function stemOf(file: string): string {
  return file.replace(/^.*[\\/]/s, '').replace(/(?<=.)\.[^.]*$/s, '')
}

/** The built-in templates by stem. One of the role wins over a shared one. */
export function templatesOf({ name }: Language, role: Role): Map<string, Template> {
  const files = ['shared', role].flatMap((folder) => [...assetsIn(`${name}/templates/${folder}`)])
  return new Map(files.map(([file, text]) => [stemOf(file), { text, file: `<built-in ${file}>` }]))
}

/** Lays the user's templates over the built-in ones. Throws `ApifoldError` with all their mistakes. */
export function rendererOf(
  builtIn: ReadonlyMap<string, Template>,
  own: readonly Template[],
  warn: (warning: Diagnostic) => void,
): Job['render'] {
  const errors: Diagnostic[] = []
  const given = byStem(own, builtIn, errors)
  // A copy that was not edited says nothing that the built-in template does not.
  const isEdited = (stem: string): boolean => given.has(stem) && given.get(stem)!.text !== builtIn.get(stem)?.text
  const engine = new Engine(new Map([...builtIn, ...given]), (stem, warning) => isEdited(stem) && warn(warning))
  const used = new Set([...given.keys()].filter((stem) => builtIn.has(stem)))
  for (const stem of used) {
    try {
      engine.compile(stem)
    } catch (error) {
      if (!(error instanceof ApifoldError)) throw error
      errors.push(...error.diagnostics)
    }
    for (const partial of engine.partials) if (given.has(partial)) used.add(partial)
  }
  failOnError(errors)
  const stems = [...builtIn.keys()].toSorted()
  for (const [stem, { file }] of given)
    if (!used.has(stem)) warn({ ...problem('unknown-template', stem, nearestStem(stem, stems), stems), file })
  const builtInFor = memoized((stem: string) => engine.builtIn(stem))
  return (stem, context) => (given.has(stem) ? engine.render(stem, context) : builtInFor(stem)(context))
}

function byStem(own: readonly Template[], builtIn: ReadonlyMap<string, Template>, errors: Diagnostic[]): Map<string, Template> {
  const found = new Map<string, Template>()
  for (const { file, text } of own) {
    const stem = stemOf(file)
    const other = found.get(stem)
    if (other && builtIn.has(stem))
      errors.push({ ...problem('bad-template', `${quote(other.file)} has the same stem`, 'Keep one of the two.'), file })
    // The output has the same bytes, whichever editor saved the template.
    found.set(stem, { file, text: text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n') })
  }
  return found
}

/** `package.json.hbs` is meant as `package`. */
function nearestStem(stem: string, stems: readonly string[]): string | undefined {
  return stems.find((known) => stem.toLowerCase().startsWith(`${known.toLowerCase()}.`)) ?? nearest(stem, stems)
}
