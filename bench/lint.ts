// `lint` beside Spectral's own command, on one large file and on a set of many small ones.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { dump } from 'js-yaml'
import { DIRECTORY, GITHUB } from '../corpus/documents.ts'
import { pathOfFragment } from '../lib/json/pointer.ts'
import { CLI, compare, here, peer, type Rows } from './measure.ts'
import { out } from './scratch.ts'

type Node = Record<string, any>

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null

/** Gives each operation, each response and all that is referred to a YAML file. Returns how many files there are. */
export function split(input: string, folder: string): number {
  const document: Node = JSON.parse(readFileSync(input, 'utf8'))
  const targetOf = (uri: string): Node => pathOfFragment(uri)!.reduce((node, step) => node[step], document)
  const files = new Map<Node, string>([[document, 'api.yaml']])
  const add = (node: Node): unknown => files.has(node) || files.set(node, `part-${files.size}.yaml`)
  JSON.stringify(document, (key, value) => {
    if (key === '$ref' && typeof value === 'string') add(targetOf(value))
    if (isNode(value) && value.operationId && value.responses)
      for (const part of [value, ...Object.values<Node>(value.responses)]) if (!part.$ref) add(part)
    return value
  })
  mkdirSync(folder, { recursive: true })
  for (const [root, file] of files) {
    const text = JSON.stringify(root, (key, value) => {
      if (key === '$ref' && typeof value === 'string') return value.startsWith('#') ? files.get(targetOf(value)) : value
      return value !== root && files.has(value) ? { $ref: files.get(value) } : value
    })
    writeFileSync(join(folder, file), dump(JSON.parse(text), { lineWidth: -1 }))
  }
  return files.size
}

export function lint(): void {
  const ruleset = out('ruleset.yaml')
  writeFileSync(ruleset, 'extends: [spectral:oas]\n')
  // Neither description refers to a URL, so Spectral contacts no host.
  const rowsFor = (whole: string, input: string): Rows => ({
    floor: [here('floor.js'), whole, out('floor')],
    lint: { lints: [CLI, 'lint', input] },
    'lint --format json': { lints: [CLI, 'lint', input, '--format', 'json'] },
    'lint --ruleset': { lints: [CLI, 'lint', input, '--ruleset', ruleset] },
    'spectral lint': {
      lints: [peer('@stoplight/spectral-cli/dist/index.js'), 'lint', input, '--ruleset', ruleset],
      isSlow: true,
    },
  })
  compare('GitHub, linted', rowsFor(GITHUB, GITHUB), 5)
  const whole = join(DIRECTORY, 'digitalocean.com.json')
  const count = split(whole, out('set'))
  compare(`DigitalOcean in ${count} files, linted; the floor has it as one`, rowsFor(whole, out('set/api.yaml')), 5)
}
