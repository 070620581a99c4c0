// Measures whole processes side by side. Arguments pick sections: large, peers, small, growth, largest.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { DIRECTORY, GITHUB } from '../corpus/documents.ts'
import { here, printRatios, sideBySide } from './measure.ts'
import { SHAPES } from './shapes.ts'

const scratch = mkdtempSync(join(tmpdir(), 'apifold-bench-'))
const out = (name: string): string => join(scratch, name)
const CLI = here('../dist/cli.cjs')
const ROUNDS = 7

type Rows = Record<string, readonly string[]>

function compare(title: string, rows: Rows, rounds = ROUNDS): void {
  printRatios(title, Object.keys(rows), sideBySide(Object.values(rows), rounds))
}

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

const SECTIONS: Record<string, () => void> = {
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
    const peer = (path: string): string => here(`peers/node_modules/${path}`)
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
    compare('A small file', rows, 3 * ROUNDS)
  },
  growth() {
    for (const [name, make] of Object.entries(SHAPES)) {
      const inputs = [2000, 20_000].map((size) => {
        mkdirSync(out(`${name} ${size}`))
        for (const [file, value] of Object.entries(make(size)))
          writeFileSync(join(out(`${name} ${size}`), file), JSON.stringify(value))
        return { input: join(out(`${name} ${size}`), 'api.json'), folder: `${name} ${size} trust` }
      })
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

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`)
try {
  const wanted = process.argv.slice(2)
  for (const [name, run] of Object.entries(SECTIONS)) if (wanted.length === 0 || wanted.includes(name)) run()
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
