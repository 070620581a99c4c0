// The sections on the command generate.
import { rmSync } from 'node:fs'
import { GITHUB } from '../corpus/documents.ts'
import { CLI, compare, peer, type Sections } from './measure.ts'
import { out } from './scratch.ts'
import { inputOf, SHAPES, SIZES } from './shapes.ts'

const generate = (role: string, input: string, folder: string, ...flags: string[]): string[] => [
  CLI,
  'generate',
  'typescript',
  role,
  input,
  out(`code/${folder}`),
  ...flags,
]

/** A run that finds its output up to date would write nothing. */
const removeCode = (): void => rmSync(out('code'), { recursive: true, force: true })

/** Resolving gives each link all the vars that it inherits, and refuses a chain of 4,000 (`LIMITS.mergedVars`). */
const CHAIN_SIZES = [200, 2000]

export const GENERATING: Sections = {
  generate() {
    const rows = {
      'openapi-typescript': [peer('openapi-typescript/bin/cli.js'), GITHUB, '-o', out('code/openapi-typescript/api.ts')],
      orval: [peer('orval/dist/bin/orval.mjs'), '--input', GITHUB, '--output', out('code/orval/api.ts')],
      // Its `bin` only starts this file in a second process, whose use would not be counted.
      '@hey-api/openapi-ts': [peer('@hey-api/openapi-ts/dist/run.mjs'), '-i', GITHUB, '-o', out('code/hey-api')],
      'generate typescript client': generate('client', GITHUB, 'default'),
      'generate typescript client --no-lint': generate('client', GITHUB, 'no-lint', '--no-lint'),
    }
    compare("GitHub's client, with peers", rows, 3, removeCode)
  },
  'generate-growth'() {
    for (const name of Object.keys(SHAPES)) {
      const [small, large] = (name === 'an allOf chain' ? CHAIN_SIZES : SIZES).map((size) => inputOf(name, size))
      for (const role of ['client', 'server']) {
        const rows = {
          once: generate(role, small, 'once', '--no-lint'),
          'ten times': generate(role, large, 'ten times', '--no-lint'),
        }
        compare(`Growth of a ${role}: ${name}`, rows, 1, removeCode)
      }
    }
  },
}
