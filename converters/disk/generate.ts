import { readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Template } from '../../generators/template-syntax.ts'
import { stemOf, templatesOf } from '../../generators/templates.ts'
import { byText } from '../../lib/collections/collections.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { GENERATE_OPTIONS, templatesIn, type GenerateConfig, type GenerateTarget } from '../generate-options.ts'
import { withOptionWarnings, type StrictOption } from '../options.ts'
import { ANY_FORMAT } from '../pipeline/formats.ts'
import { generateFrom, parseConfig, targetOf } from '../pipeline/generate.ts'
import type { GeneratedFile, GenerateResult, Order, Target } from '../pipeline/generate.ts'
import { onlyDescription, open, type Opened, type RootOption } from './open.ts'
import { causeOf } from './paths.ts'
import { Disk, isFile, isFolder } from './read.ts'

/** Options of `generateFiles`. */
export interface GenerateFilesOptions extends GenerateTarget, RootOption, StrictOption {
  /** The path of a YAML or JSON file, or an object. */
  readonly config?: string | GenerateConfig
  /** The path of a folder, or texts by stem. */
  readonly templates?: string | Readonly<Record<string, string>>
}

/** Generated code. Nothing is on disk until `writeGenerated` gets it. */
export interface GenerateFilesResult extends GenerateResult {
  /** The absolute paths of the description's files. */
  readonly inputs: readonly string[]
}

/** Like `generate`, for a file with those that it refers to, or for a folder of Trust files. */
export function generateFiles(input: string, options: GenerateFilesOptions): GenerateFilesResult {
  const order = orderOf(targetOf(options), options)
  return withOptionWarnings(generateOpened(open(input, ANY_FORMAT, options), order), options, [...GENERATE_OPTIONS, 'root'])
}

/** Reads the config and the templates. */
export function orderOf(target: Target, { config, templates, strict }: Omit<GenerateFilesOptions, keyof GenerateTarget>): Order {
  return {
    ...target,
    strict,
    config: typeof config === 'string' ? parseConfig(textOf(config), config) : parseConfig(config),
    templates: typeof templates === 'string' ? readTemplates(templates) : templatesIn(templates),
  }
}

export function generateOpened(opened: Opened, order: Order): GenerateFilesResult {
  return { ...generateFrom(onlyDescription(opened), order), inputs: [...opened.disk.inputs] }
}

/** The built-in templates that a folder lacks, and a warning for each that it has in another form. */
export function missingTemplates({ language, role }: Target, folder: string): GenerateResult {
  const present = new Map((isFolder(folder) ? readTemplates(folder) : []).map((template) => [stemOf(template.file), template]))
  const files: GeneratedFile[] = []
  const diagnostics: Diagnostic[] = []
  for (const [stem, { text }] of templatesOf(language, role)) {
    const own = present.get(stem)
    if (!own) files.push({ path: `${stem}.hbs`, text })
    else if (own.text.replaceAll('\r\n', '\n') !== text) diagnostics.push({ ...problem('template-kept'), file: own.file })
  }
  return { files, diagnostics }
}

/** Hidden files and an editor's backups are no templates. */
function readTemplates(folder: string): Template[] {
  const files = namesIn(folder).filter((name) => !/^[.#]|~$/.test(name) && isFile(join(folder, name)))
  return files.toSorted(byText).map((name) => ({ file: join(folder, name), text: textOf(join(folder, name)) }))
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch (error) {
    const cause = isFile(folder) ? 'it is no folder' : causeOf(error)
    return fail(
      problem('bad-template', `its folder cannot be read, as ${cause}`, 'Name a folder that "apifold templates" made.'),
      folder,
    )
  }
}

function textOf(file: string): string {
  // A config named "-" is a file: standard input is for the description.
  const path = file === '-' ? resolve(file) : file
  return new Disk(path, undefined).readInput(path).text
}
