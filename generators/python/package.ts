// What the files at the top of the output say of the API as a whole.
import { markdownText, plainVersion } from '../package-text.ts'
import type { Printer } from './printer.ts'
import { docstring, stringLiteral } from './text.ts'

/** A part of the context of each template that makes one file for the package. Users' templates rely on it, so it only grows. */
export interface PackageContext {
  /** The names that the package is installed by and imported by. Neither needs an escape anywhere. */
  readonly name: string
  readonly module: string
  readonly version: string
  /** The API's title as a TOML string and as Markdown. */
  readonly title: { readonly toml: string; readonly markdown: string }
  /** The title as a docstring. */
  readonly doc: string
  readonly autoImplement: boolean
}

export function packageContext({ plan, settings, module, role }: Printer): PackageContext {
  const line = plan.title.replace(/[\s\p{Cc}\p{Cf}\p{Cs}]+/gu, ' ').trim() || 'API'
  return {
    name: module.replace(/[._]+/g, '-').replace(/^-|-$/g, '') || `api-${role}`,
    module,
    version: plainVersion(plan.version),
    title: { toml: stringLiteral(line), markdown: markdownText(line) },
    doc: docstring({ text: `A ${role} for ${line}.` }),
    autoImplement: settings.autoImplement,
  }
}
