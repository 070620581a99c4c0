import { addNew } from '../lib/collections/collections.ts'
import { sha256 } from './sha256.ts'

const IMPORT = /^import \{[^}]*\} from '\.\/(.+)'\n/gm
const DOC_COMMENT = /^ *\/\*\*(?:(?!\*\/)[^])*\*\/\n/gm

/**
 * Joins the files of `generators/explorer/` into one page. Its policy lets it run its own script and style, and call its own
 * origin, and nothing else.
 */
export function explorerPage(assets: ReadonlyMap<string, string>): string {
  const read = (name: string): string => {
    const text = assets.get(name)
    if (text === undefined) throw new Error(`The explorer's file ${name} is missing from the package.`)
    // A browser does the same before it checks a hash.
    return text.replace(/\r\n?/g, '\n')
  }
  const script = `\n${joinModules('main.js', read, new Set())}`
  const style = `\n${read('explorer.css')}`
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${sha256(script)}'`,
    `style-src 'sha256-${sha256(style)}'`,
    "connect-src 'self'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ]
  return read('index.html')
    .replace('content=""', `content="${policy.join('; ')}"`)
    .replace('<link rel="stylesheet" href="explorer.css" />', () => `<style>${style}</style>`)
    .replace('<script type="module" src="main.js">', () => `<script type="module">${script}`)
}

/** A module after those that it imports. They then share one scope, so no two may declare the same name. */
function joinModules(name: string, read: (name: string) => string, done: Set<string>): string {
  if (!addNew(done, name)) return ''
  const source = read(name)
  const imported = [...source.matchAll(IMPORT)].map(([, other]) => joinModules(other!, read, done))
  const own = source
    .replace(IMPORT, '')
    .replace(DOC_COMMENT, '')
    .replace(/^export /gm, '')
  return `${imported.join('')}${own.trim()}\n\n`
}
