// What GitHub's client adds to a program for a browser.
import { gzipSync } from 'node:zlib'
import { GITHUB } from '../corpus/documents.ts'
import { bundled, generated } from './program.ts'

const EXPORTS = {
  'a group of 1 operation (emojis)': 'createEmojisClient',
  'a larger group (issues)': 'createIssuesClient',
  'all groups': 'createClient',
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1).padStart(7)} kB`

export function bundle(): void {
  const resolveDir = generated('client', GITHUB)
  console.log("\nA minified bundle of GitHub's client")
  for (const [label, name] of Object.entries(EXPORTS)) {
    const code = bundled({ stdin: { contents: `export { ${name} } from './index.js'`, resolveDir }, minify: true })
    console.log(`  ${label.padEnd(42)}${kilobytes(Buffer.byteLength(code))}, ${kilobytes(gzipSync(code).length)} with gzip`)
  }
}
