// Reads and validates the body of a request.
import { BYTES_TYPE, contentFor, typeOf } from '../shared/media.js'
import type { Fields } from '../shared/objects.js'
import { readPayload } from '../shared/payload.js'
import { isStream, readStream, TooLongError } from '../shared/streams.js'
import type { Incoming } from './incoming.js'
import { Problem, unreadable, validate, type Fault } from './problem.js'
import type { Route, RouteContent } from './route.js'

const BODY = { in: 'body' } as const

export interface Limits {
  readonly maxBodySize: number
  readonly maxUploadSize: number
}

/** The arguments `body` and `contentType`, where there is a body. */
export async function readBody(route: Route, incoming: Incoming, limits: Limits, faults: Fault[]): Promise<Fields> {
  const contents = route.body ?? []
  const type = incoming.header('content-type')
  const content = contentFor(contents, type ?? BYTES_TYPE)
  const argsOf = (body: unknown, chosen: RouteContent): Fields =>
    contents.length > 1 ? { body, contentType: typeOf(chosen) } : { body }
  if (content && isStream(content)) return argsOf(itemsOf(incoming, content, limits.maxBodySize), content)

  const isUpload = content?.as === 'bytes' || content?.as === 'multipart'
  const bytes = await incoming.bytes(isUpload ? limits.maxUploadSize : limits.maxBodySize).catch((error: unknown) => {
    if (!(error instanceof Problem)) throw new Problem(400, { faults: [unreadable(BODY, error)] })
    throw content ? error : unsupported(contents)
  })
  // Text, bytes and a form can be empty and still be there. The media type tells that they are.
  const canBeEmpty = type !== undefined && (content?.as === 'text' || content?.as === 'bytes' || content?.as === 'form')
  if (bytes.length === 0 && !canBeEmpty) {
    if (route.isBodyRequired) faults.push({ ...BODY, detail: 'It is required.' })
    return {}
  }
  if (!content) throw unsupported(contents)

  let value: unknown
  try {
    value = readPayload(bytes, type ?? '', content)
  } catch (error) {
    faults.push(unreadable(BODY, error))
    return {}
  }
  return argsOf(validate(content.schema, value, BODY, faults), content)
}

function unsupported(contents: readonly RouteContent[]): Problem {
  return new Problem(415, { detail: `The body has to be ${contents.map(typeOf).join(' or ')}.` })
}

/** Each item is validated as it arrives. A bad one throws in the service's loop, and the caller gets 400 unless that is caught. */
async function* itemsOf(incoming: Incoming, content: RouteContent, limit: number): AsyncGenerator {
  const faults: Fault[] = []
  let index = 0
  try {
    for await (const item of readStream(incoming.chunks(), content, limit)) {
      const value = validate(content.schema, item, { ...BODY, pointer: `/${index}` }, faults)
      if (faults.length > 0) break
      yield value
      index++
    }
  } catch (error) {
    if (error instanceof TooLongError) throw new Problem(413, { detail: error.message })
    faults.push(unreadable({ ...BODY, pointer: `/${index}` }, error))
  }
  if (faults.length > 0) throw new Problem(400, { faults })
}
