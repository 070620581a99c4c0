// Descriptions that grow in one way each. `size` is the number of schemas, or of files.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { out } from './scratch.ts'

type Files = Record<string, object>

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` })
const text = { type: 'string', description: 'Some text that a client may show.' }
const named = <T>(size: number, entry: (index: number) => [string, T]): Record<string, T> =>
  Object.fromEntries(Array.from({ length: size }, (_, index) => entry(index)))
const object = (properties: object): object => ({ type: 'object', properties })
const root = (schemas: object, paths: object = {}): Files => ({
  'api.json': { openapi: '3.1.0', info: { title: 'Growth', version: '1' }, paths, components: { schemas } },
})

function operation(index: number, tags?: string[]): object {
  const parameters = [`filter${index}`, 'limit', 'offset'].map((name) => ({ name, in: 'query', schema: text }))
  const content = (name: string): object => ({ 'application/json': { schema: ref(name) } })
  const responses = {
    200: { description: 'OK', content: content(`Thing${index}`) },
    404: { description: 'No such thing.', content: content('Thing0') },
  }
  return { get: { operationId: `get${index}`, tags, parameters, responses } }
}

export const SHAPES: Record<string, (size: number) => Files> = {
  'schemas and operations': (size) =>
    root(
      named(size, (index) => [`Thing${index}`, object({ id: text, [`own${index}`]: text, other: ref(`Thing${index >> 1}`) })]),
      named(size, (index) => [`/things${index}`, operation(index)]),
    ),
  'an allOf chain': (size) =>
    root(
      named(size, (index) => [
        `Link${index}`,
        index === 0 ? object({}) : { allOf: [ref(`Link${index - 1}`), object({ [`own${index}`]: text })] },
      ]),
    ),
  'a wide ADT': (size) =>
    root({
      Event: {
        ...object({ kind: text }),
        required: ['kind'],
        discriminator: {
          propertyName: 'kind',
          mapping: named(size, (index) => [`e${index}`, `#/components/schemas/EventE${index}`]),
        },
      },
      ...named(size, (index) => [`EventE${index}`, { allOf: [ref('Event'), object({ [`own${index}`]: text })] }]),
    }),
  'a wide union': (size) =>
    root({
      Anything: { oneOf: Array.from({ length: size }, (_, index) => ref(`Thing${index}`)) },
      ...named(size, (index) => [`Thing${index}`, { ...object({ [`own${index}`]: text }), required: [`own${index}`] }]),
    }),
  'a wide union of inline objects with tags': (size) =>
    root({
      Event: {
        oneOf: Array.from({ length: size }, (_, index) => ({
          ...object({ kind: { const: `e${index}` }, [`own${index}`]: text }),
          required: ['kind'],
        })),
      },
    }),
  'tags, of ten operations each': (size) =>
    root(
      named(size, (index) => [`Thing${index}`, object({ [`own${index}`]: text })]),
      named(size, (index) => [`/things${index}`, operation(index, [`tag${Math.floor(index / 10)}`])]),
    ),
  'a generic family': (size) =>
    root({
      ...named(size, (index) => [`Thing${index}`, object({ [`own${index}`]: text })]),
      ...named(size, (index) => [
        `Thing${index}Page`,
        object({ items: { type: 'array', items: ref(`Thing${index}`) }, next: text }),
      ]),
    }),
  'small files': (size) => ({
    ...root(named(size / 2, (index) => [`Thing${index}`, { $ref: `Thing${index}.json` }])),
    ...named(size / 2, (index) => [`Thing${index}.json`, object({ id: text, other: { $ref: `Thing${index >> 1}.json` } })]),
  }),
}

export const SIZES = [2000, 20_000]

/** Writes the files of a shape, and gives the path of the one to start from. */
export function inputOf(shape: string, size: number): string {
  const folder = out(`${shape} ${size}`)
  mkdirSync(folder, { recursive: true })
  for (const [file, value] of Object.entries(SHAPES[shape](size))) writeFileSync(join(folder, file), JSON.stringify(value))
  return join(folder, 'api.json')
}
