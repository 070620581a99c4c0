// The steps of a wire case as a user's program, so that the compiler judges the generated types by them.
import { isFor } from './cases.ts'
import { argumentsOf, literalOf } from './values.ts'

export const isSuccess = ({ status }) => status >= 200 && status < 300

/** A server has the operations with no tag in its group `api`. */
export const serviceOf = (call): string[] => (call.includes('.') ? call : `api.${call}`).split('.')

/** The status and the options for `reply`, unless the service just returns its data. */
export function replyOf({ reply: { status, headers, contentType }, response }) {
  if ((isSuccess(response) || response.status === 500) && !status && !headers && !contentType) return undefined
  return { status: status ?? response.status, options: { headers, contentType } }
}

export function usageOf(wireCase) {
  const typed = (steps) => [...wireCase.calls, ...steps].filter((step) => step.call && !step.untyped && isFor(step, 'typescript'))
  const literal = (args, call) => literalOf(argumentsOf(args, call, wireCase))
  const calls = typed(wireCase.client).flatMap(({ call, args, options, callOptions, response, result, raises }) => [
    ...(options ? [`createClient(${literalOf(options)})`] : []),
    `void client.${call}(${literal(args, call)}, ${literalOf(callOptions)})`,
    ...(isSuccess(response) && !raises ? [`void (${literalOf(result)} satisfies Result<typeof client.${call}>)`] : []),
  ])
  const methods = typed(wireCase.server).flatMap((step) => {
    const type = `Services['${serviceOf(step.call).join(`']['`)}']`
    const replied = replyOf(step)
    const data = literalOf(step.reply.data)
    const given = replied ? `server.reply(${replied.status}, ${data}, ${literalOf(replied.options)})` : data
    return [
      `void (${literal(step.received, step.call)} satisfies Parameters<${type}>[0])`,
      ...(step.reply.fails ? [] : [`void ((async () => (${given})) satisfies ${type})`]),
    ]
  })
  return [
    `import { createClient } from './client/index.js'`,
    `import * as server from './server/index.js'`,
    `export type Services = Parameters<typeof server.createApp>[0]`,
    `export type Result<Call extends (...args: never[]) => unknown> = Awaited<ReturnType<Call>>`,
    `export const client = createClient(${literalOf({ ...wireCase.options, baseUrl: undefined })})`,
    ...new Set([...calls, ...methods]),
  ].join('\n')
}
