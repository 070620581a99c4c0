import type { GeneratedFile } from 'apifold/generate'
import { compile } from './project.ts'
import type { Toolchain } from './toolchain.ts'

export const typescript: Toolchain = {
  methodsIn: ({ text }) => text.match(/^ {4}\S+: method\(connection/gm)?.length ?? 0,
  loopholesIn,
  errorsIn: (project) => compile(project),
}

/** The type `any`, and comments that switch a check off. */
function loopholesIn({ path, text }: GeneratedFile): string[] {
  if (!path.endsWith('.ts') || path === 'description.ts' || path === 'explorer.ts') return []
  const code = text.replace(/\/\*[^]*?\*\/|'(?:[^'\\\n]|\\.)*'|\/\/.*|(?<=[([]|: )\/(?:[^\\\n/]|\\.)+\//g, '')
  const found =
    /(?:[:<|,=]|\bas) ?any\b(?![?:(])/.exec(code) ?? /(?:\/\/|\/\*+|^ *\*) *@ts-(?:ignore|nocheck|expect-error)/m.exec(text)
  return found ? [`${path} has "${found[0]}"`] : []
}
