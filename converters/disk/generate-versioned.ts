// Chooses the version that a description belongs to, and generates that.
import { join } from 'node:path'
import type { Description } from '../../formats/format.ts'
import { Input } from '../../formats/input.ts'
import { printDocument } from '../../formats/text/print.ts'
import { byText } from '../../lib/collections/collections.ts'
import { diffLoaded, type DiffChange } from '../diff-result.ts'
import { GENERATE_OPTIONS } from '../generate-options.ts'
import { withOptionWarnings } from '../options.ts'
import { ANY_FORMAT } from '../pipeline/formats.ts'
import { targetOf, type Order } from '../pipeline/generate.ts'
import { load, writeAsOpenApi } from '../pipeline/pipeline.ts'
import { readingFolder } from './generate-output.ts'
import { checkVersion, KEPT, newestVersion, readKept, versionAfter } from './generate-versions.ts'
import { generateOpened, orderOf, type GenerateFilesOptions, type GenerateFilesResult } from './generate.ts'
import { onlyDescription, open, type Opened } from './open.ts'
import { realPath } from './read.ts'

/** Options of `generateVersioned`. */
export interface GenerateVersionedOptions extends GenerateFilesOptions {
  /** Such as `v2`: the version to write, whatever has changed. */
  readonly apiVersion?: string
}

/** One version of generated code. `writeGenerated` puts its files into the folder of that name in the output folder. */
export interface GenerateVersionedResult extends GenerateFilesResult {
  /** Such as `v2`. */
  readonly version: string
  /** The version that the description was compared with. It differs from `version` if a change breaks it. */
  readonly comparedWith?: string
  /** What has changed since `comparedWith` was last written. */
  readonly changes: readonly DiffChange[]
}

type Choice = Pick<GenerateVersionedResult, 'version' | 'comparedWith' | 'changes'>

/** Like `generateFiles`, for the newest version in `outputDir`, or for the next if a change breaks that. It writes nothing. */
export function generateVersioned(input: string, outputDir: string, options: GenerateVersionedOptions): GenerateVersionedResult {
  const order = { ...orderOf(targetOf(options), options), version: options.apiVersion }
  const result = generateVersion(open(input, ANY_FORMAT, options), outputDir, order)
  return withOptionWarnings(result, options, [...GENERATE_OPTIONS, 'root', 'apiVersion'])
}

/** Where the order names no version, it is chosen by what the output folder holds. */
export function generateVersion(opened: Opened, output: string, order: Order): GenerateVersionedResult {
  if (order.version !== undefined) checkVersion(order.version)
  const description = onlyDescription(opened)
  const text = ownText(opened, output, order) ?? textToKeep(description)
  const choice = order.version === undefined ? choose(description, text, output) : { version: order.version, changes: [] }
  const result = generateOpened(opened, { ...order, version: choice.version })
  return { ...result, ...choice, files: [...result.files, { path: KEPT, text }].toSorted((a, b) => byText(a.path, b.path)) }
}

/** A version that is generated from its own description keeps that as it is, since no input is ever written over. */
function ownText({ disk }: Opened, output: string, { version }: Order): string | undefined {
  const [input, ...others] = disk.inputs
  if (version === undefined || input === undefined || others.length > 0) return undefined
  const isOwn = realPath(input) === realPath(join(output, version, KEPT))
  return isOwn ? readingFolder(output, () => readKept(output, version).text) : undefined
}

/** YAML, since JSON has no `.inf`. It has its hints, so that the version can be generated again from it with the same generics. */
function textToKeep(description: Description): string {
  const [bundle] = writeAsOpenApi(description, { bundle: true }).documents.values()
  return String(printDocument(bundle!.value))
}

function choose(description: Description, text: string, output: string): Choice {
  const newest = readingFolder(output, () => newestVersion(output))
  if (newest === undefined) return { version: 'v1', changes: [] }
  const kept = readingFolder(output, () => readKept(output, newest))
  if (kept.text === text) return { version: newest, comparedWith: newest, changes: [] }
  const old = load(new Input(kept.text, kept.file), { only: 'openapi' })
  const { ok, changes } = diffLoaded({ old, new: description }, [], 'breaking')
  return { version: ok ? newest : versionAfter(newest), comparedWith: newest, changes }
}
