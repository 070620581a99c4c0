// The shapes that operations hold: those of their params, payloads and headers.
import type { Api, Content as Declared } from '../../lib/ast/api.ts'
import { changeList, update } from '../../lib/ast/rewrite-type.ts'
import type { Type } from '../../lib/ast/type.ts'
import type { Direction } from '../../lib/samples/samples.ts'
import { essenceOf } from '../../lib/ast/media-types.ts'
import { identifier, pascalName } from './names.ts'
import type { Content, Group, Operation, Param, Response, Value } from './plan.ts'
import type { Shape } from './shape.ts'
import { isSame } from './walk.ts'

/** `place` is what a model for the value would be called. */
export type ChangeValue = (value: Value | Content, direction: Direction, place: () => string) => Shape

export function changeValues(groups: readonly Group[], change: ChangeValue): Group[] {
  return groups.map((group) => ({
    ...group,
    operations: group.operations.map((operation) => changeOperation(operation, change)),
  }))
}

function changeOperation(operation: Operation, change: ChangeValue): Operation {
  const { fullName, params, body, responses } = operation
  const changeParams = (all: readonly Param[], direction: Direction): readonly Param[] =>
    changeList(all, (param: Param) =>
      withShape(
        param,
        change(param, direction, () => fullName + (pascalName(param.name) || 'Param')),
      ),
    )
  const main = responses.find(({ isSuccess }) => isSuccess)
  const changeResponse = (response: Response): Response => {
    const place = (): string => `${fullName}Response${response === main ? '' : pascalName(response.status)}`
    const contents = changeContents(response.contents, 'response', place, change)
    const headers = changeParams(response.headers, 'response')
    return contents === response.contents && headers === response.headers ? response : { ...response, contents, headers }
  }
  return update(operation, {
    params: changeParams(params, 'request'),
    body: body && update(body, { contents: changeContents(body.contents, 'request', () => `${fullName}Body`, change) }),
    responses: changeList(responses, changeResponse),
  })
}

function withShape<T extends Value | Content>(value: T, shape: Shape): T {
  return shape === value.shape ? value : { ...value, shape }
}

/** Media types with the same shape share it. A form with files has one of its own. */
function changeContents(
  contents: readonly Content[],
  direction: Direction,
  place: () => string,
  change: ChangeValue,
): readonly Content[] {
  if (contents.length < 2)
    return changeList(contents, (content: Content) => withShape(content, change(content, direction, place)))
  const changed: Content[] = []
  for (const [index, content] of contents.entries()) {
    const isTwin = (other: Content): boolean =>
      (other.encoding === 'multipart') === (content.encoding === 'multipart') && isSame(other.shape, content.shape)
    const twin = contents.slice(0, index).findIndex(isTwin)
    const own = (): string => (index === 0 ? place() : place() + pascalName(essenceOf(content.mediaType).replace(/^.*\//, '')))
    changed.push({ ...content, shape: changed[twin]?.shape ?? change(content, direction, own) })
  }
  return changed
}

/** For the type of each shared param, body, response and header: a name from its own, so that all who use it get one model. */
export function sharedNames({ params, bodies, responses, headers }: Api): Map<Type, string> {
  const names = new Map<Type, string>()
  const sections = [
    [params, 'Param'],
    [bodies, 'Body'],
    [responses, 'Response'],
    [headers, 'Header'],
  ] as const
  for (const [section, suffix] of sections) {
    for (const [key, node] of section ?? []) {
      if (node.kind === 'reference') continue
      const name = identifier(key, suffix)
      for (const type of [...('type' in node && node.type ? [node.type] : []), ...typesIn(node.content)])
        if (!names.has(type)) names.set(type, name.endsWith(suffix) ? name : name + suffix)
    }
  }
  return names
}

function typesIn(content: Declared | undefined): Type[] {
  return [...(content?.values() ?? [])].flatMap((media) => (media.kind === 'media' && media.type) || [])
}
