import { quote, warning } from './entry.ts'

/** What generated code cannot say as the description does. */
export const PLAN = {
  'operation-left-out': warning((what: string, name: string, cause: string) => [
    `No code is generated for the ${what} ${quote(name)}: ${cause}.`,
    'Write this call by hand. The schemas that it names are among the models.',
  ]),
  'left-out': warning((what: string, name: string, cause: string) => [
    `The ${what} ${quote(name)} is left out of the code: ${cause}.`,
    'Correct the description, or handle it in a middleware.',
  ]),
  'not-usable': warning((what: string, written: string, instead: string) => [
    `${quote(written)} cannot be used as a ${what}: ${instead}.`,
    'Correct the description if that is not what it means.',
  ]),
  'type-unknown': warning((reference: string) => [
    `The reference ${quote(reference)} leads to nothing at hand, so the code takes any value there.`,
    'Correct the reference, or put its target in a local file.',
  ]),
  'type-assumed': warning((kind: string) => [
    `This schema has no "type", so it accepts values of every kind. The server takes only ${kind}.`,
    'State the type.',
  ]),
  'keyword-unchecked': warning((keyword: string) => [
    `The code does not check ${quote(keyword)} here, and so accepts more than the description.`,
    'Check it in your own code where it matters.',
  ]),
  'circular-union': warning((name: string) => [
    `${quote(name)} is among its own variants. The code accepts any variant of the unions in that circle.`,
    'Take the union out of its own members.',
  ]),
  'payload-opaque': warning((mediaType: string, as: string | undefined) => [
    `The code cannot read or write this schema as ${quote(mediaType)}, so ${as === undefined ? 'it uses the other media types' : `the payload is plain ${as}`}.`,
    as === undefined ? 'Remove this media type if nobody uses it.' : 'Parse and print it in your own code.',
  ]),
  'no-sample': warning((operation: string) => [
    `No valid sample was found for ${quote(operation)}.`,
    'Give its schemas an "example" that they accept.',
  ]),
  'not-streamed': warning((mediaType: string) => [
    `${quote(mediaType)} has no way to mark where an item ends, so the code takes the payload as one value.`,
    'Use "application/jsonl" or "text/event-stream".',
  ]),
} as const
