import type { Api, Body, Encoding, Encodings, Header, Media, Operation, Param, PathItem, Paths } from './api.ts'
import type { Reference, Response, Section, Trait } from './api.ts'
import { changeList, changeMap, changeOne, update, type Change } from './rewrite-type.ts'
import type { Type } from './type.ts'

/** A node between the root and the types. */
export type Part = Param | Header | Body | Response | Media | Encoding | Reference | Operation | PathItem | Paths | Trait

export interface Pass {
  /** Gets each outermost type, with the name of the def if it is one. */
  readonly type?: (type: Type, def?: string) => Type
  /** Gets each part after the parts inside it, and returns one of the same kind. `section` is where a reference leads. */
  readonly part?: (part: Part, section?: Section) => Part
}

/** Runs a pass over a whole API. What the pass leaves alone is shared, so one that changes nothing is a plain walk. */
export function rewriteApi(api: Api, pass: Pass): Api {
  const within = rewriter(pass)
  const { components } = api
  return update(api, {
    traits: changeMap(api.traits, within()),
    paths: changeOne(api.paths, within()),
    webhooks: changeMap(api.webhooks, within()),
    defs: changeMap(api.defs, (def, name) => (pass.type ? update(def, { type: pass.type(def.type, name) }) : def)),
    params: changeMap(api.params, within('params')),
    bodies: changeMap(api.bodies, within('bodies')),
    responses: changeMap(api.responses, within('responses')),
    headers: changeMap(api.headers, within('headers')),
    components:
      components &&
      update(components, {
        callbacks: changeMap(components.callbacks, within()),
        pathItems: changeMap(components.pathItems, within()),
        mediaTypes: changeMap(components.mediaTypes, within()),
      }),
  })
}

export function rewritePart<T extends Part>(part: T, pass: Pass, section?: Section): T {
  return rewriter(pass)<T>(section)(part)
}

type Within = <T extends Part>(section?: Section) => Change<T>

function rewriter(pass: Pass): Within {
  const changeType: Change<Type> = (type) => (pass.type ? pass.type(type) : type)
  const steps = new Map<Section | undefined, Change<Part>>()
  const within = ((section) => {
    let step = steps.get(section)
    if (!step) {
      step = (part) => {
        const changed = changeInside(part, within, changeType)
        return pass.part ? pass.part(changed, section) : changed
      }
      steps.set(section, step)
    }
    return step
  }) as Within
  return within
}

function changeInside(part: Part, within: Within, changeType: Change<Type>): Part {
  switch (part.kind) {
    case 'reference':
      return part
    case 'parameter':
    case 'header': {
      const type = changeOne(part.type, changeType)
      return type === part.type && !part.content ? part : update(part, { type, content: changeMap(part.content, within()) })
    }
    case 'body':
      return update(part, { content: changeMap(part.content, within()) })
    case 'response':
      return update(part, { content: changeMap(part.content, within()), headers: changeMap(part.headers, within('headers')) })
    case 'media':
      return update(changeEncodings(part, within), {
        type: changeOne(part.type, changeType),
        itemType: changeOne(part.itemType, changeType),
      })
    case 'encoding':
      return update(changeEncodings(part, within), { headers: changeMap(part.headers, within('headers')) })
    case 'trait':
      return update(part, {
        params: changeList(part.params, within('params')),
        responses: changeMap(part.responses, within('responses')),
        headers: changeMap(part.headers, within('headers')),
      })
    case 'operation':
      return update(part, {
        params: changeList(part.params, within('params')),
        body: changeOne(part.body, within('bodies')),
        responses: changeMap(part.responses, within('responses')),
        callbacks: changeMap(part.callbacks, within()),
      })
    case 'pathItem':
      return update(part, {
        params: changeList(part.params, within('params')),
        operations: changeList(part.operations, within()),
      })
    case 'paths':
      return update(part, { items: changeMap(part.items, within()) })
  }
}

function changeEncodings<T extends Encodings>(part: T, within: Within): T {
  if (!part.encoding && !part.prefixEncoding && !part.itemEncoding) return part
  return update<Encodings>(part, {
    encoding: changeMap(part.encoding, within()),
    prefixEncoding: changeList(part.prefixEncoding, within()),
    itemEncoding: changeOne(part.itemEncoding, within()),
  }) as T
}
