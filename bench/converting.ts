// The sections on from-open-api and to-open-api.
import { basename, join } from 'node:path'
import { DIRECTORY, GITHUB } from '../corpus/documents.ts'
import { CLI, compare, here, peer, type Rows, type Sections } from './measure.ts'
import { out } from './scratch.ts'
import { inputOf, SHAPES, SIZES } from './shapes.ts'

const floor = (input: string): string[] => [here('floor.js'), input, out('floor')]
const toTrust = (input: string, folder: string, ...flags: string[]): string[] => [
  CLI,
  'from-open-api',
  input,
  out(folder),
  ...flags,
]
const trustOf = (input: string, folder: string): string => join(out(folder), basename(input).replace(/\.\w+$/, '.yml'))
const back = (trust: string, ...flags: string[]): string[] => [
  CLI,
  'to-open-api',
  trust,
  out('back'),
  '--format',
  'json',
  ...flags,
]
const LARGE = { GitHub: GITHUB, Stripe: join(DIRECTORY, 'stripe.com.json') }

export const CONVERTING: Sections = {
  large() {
    for (const [name, input] of Object.entries(LARGE)) {
      const trust = trustOf(input, 'trust')
      compare(`${name} to Trust`, {
        floor: floor(input),
        'from-open-api --no-lint': toTrust(input, 'trust', '--no-lint'),
        'from-open-api --no-lint --short': toTrust(input, 'short', '--no-lint', '--short'),
        'from-open-api': toTrust(input, 'trust'),
      })
      compare(`${name} from Trust`, {
        floor: floor(trust),
        'to-open-api --no-lint --format json': back(trust, '--no-lint'),
        'the same, from the short form': back(trustOf(input, 'short'), '--no-lint'),
        'to-open-api --format json': back(trust),
      })
    }
  },
  peers() {
    for (const [name, input] of Object.entries(LARGE)) {
      const rows = {
        floor: floor(input),
        'from-open-api --no-lint': toTrust(input, 'trust', '--no-lint'),
        'redocly bundle': [peer('@redocly/cli/bin/cli.js'), 'bundle', input, '-o', out('redocly.yaml')],
        'tsp-openapi3': [peer('@typespec/openapi3/cmd/tsp-openapi3.js'), input, '--output-dir', out('typespec')],
      }
      compare(`${name}, with peers`, rows, 3)
    }
  },
  small() {
    const input = here('../examples/orchard.yaml')
    const rows = {
      'node -e 0': ['-e', '0'],
      'from-open-api --no-lint': toTrust(input, 'small', '--no-lint'),
      'to-open-api --no-lint': back(trustOf(input, 'small'), '--no-lint'),
    }
    compare('A small file', rows, 21)
  },
  growth() {
    for (const name of Object.keys(SHAPES)) {
      const inputs = SIZES.map((size) => ({ input: inputOf(name, size), folder: `${name} ${size} trust` }))
      const rows = (command: (input: string, folder: string) => string[]): Rows => ({
        once: command(inputs[0].input, inputs[0].folder),
        'ten times': command(inputs[1].input, inputs[1].folder),
      })
      compare(
        `Growth to Trust: ${name}`,
        rows((input, folder) => toTrust(input, folder, '--no-lint')),
        3,
      )
      compare(
        `Growth from Trust: ${name}`,
        rows((input, folder) => back(trustOf(input, folder), '--no-lint')),
        3,
      )
    }
  },
  largest() {
    const input = GITHUB.replace('api.github.com.json', 'ghec.deref.json')
    const trust = trustOf(input, 'trust')
    compare(
      'ghec.deref.json to Trust',
      {
        floor: floor(input),
        'from-open-api --no-lint': toTrust(input, 'trust', '--no-lint'),
        'from-open-api': toTrust(input, 'trust'),
      },
      1,
    )
    compare(
      'ghec.deref.json from Trust',
      {
        floor: floor(trust),
        'to-open-api --no-lint --format json': back(trust, '--no-lint'),
        'to-open-api --format json': back(trust),
      },
      1,
    )
  },
}
