// What the files at the top of the output say of the API as a whole.
import type { Server } from '../plan/plan.ts'
import type { GroupContext, PackageContext } from './contexts.ts'
import type { Printer } from './printer.ts'
import { docComment, indent, memberName, objectCode, recordCode, stringLiteral, unionCode } from './text.ts'
import { spaced } from './types.ts'
import { schemeCode, serversCode } from './wire.ts'

export function packageContext(groups: readonly GroupContext[], { plan, settings, role }: Printer): PackageContext {
  const { title, version, servers, schemes } = plan
  const credentials = [...schemes]
    .filter(([, { type }]) => type !== 'mutualTLS')
    .map(([name, scheme]) => ({
      name,
      type: scheme.type === 'http' && scheme.scheme === 'basic' ? 'BasicAuth' : 'Secret',
      doc: docComment({ text: scheme.description, deprecated: scheme.deprecated }),
    }))
  const allServers = [...servers, ...plan.groups.flatMap(({ operations }) => operations.flatMap((one) => one.servers ?? []))]
  const [group] = groups
  const first = group?.operations[0]
  return {
    name:
      settings.module
        .join('-')
        .toLowerCase()
        .replace(/^[^a-z\d]+|[^\w-]/g, '') || `api_${role}`,
    version: /^(0|[1-9]\d{0,8})(\.(0|[1-9]\d{0,8})){2}$/.test(version) ? version : '0.0.0',
    title: {
      json: JSON.stringify(title.toWellFormed()),
      markdown: title
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/[\\`*_[\]<>&#|~]/g, '\\$&')
        .trim(),
    },
    doc: docComment({ text: title }),
    autoImplement: settings.autoImplement,
    importsOutside: [...settings.typeMapping.values()].some((text) => text.includes('../')),
    groups,
    api: objectCode([
      ['servers', role === 'client' && servers.length > 0 ? serversCode(servers) : undefined],
      ['schemes', schemes.size > 0 ? recordCode([...schemes].map(([name, scheme]) => [name, schemeCode(scheme)])) : undefined],
    ]),
    auth: optionalMembers(credentials),
    authTypes: [...new Set(credentials.map(({ type }) => type))].toSorted(),
    variables: optionalMembers(variablesOf(allServers)),
    example: first && {
      group: group.key,
      service: group.type,
      method: first.name,
      call: [group.key, first.name].filter(Boolean).join('.'),
      hasArgs: first.args !== '',
    },
  }
}

interface Member {
  readonly name: string
  readonly type: string
  readonly doc: string
}

function optionalMembers(members: readonly Member[]): string {
  const lines = members.map(({ name, type, doc }) => `  ${indent(`${doc}${memberName(name)}?:${spaced(type)}`)}\n`)
  return lines.length > 0 ? `{\n${lines.join('')}}` : 'Record<string, never>'
}

/** Servers that have a variable of the same name share it. */
function variablesOf(servers: readonly Server[]): Member[] {
  const all = servers.flatMap(({ variables }) => [...variables])
  return [...new Set(all.map(([name]) => name))].map((name) => {
    const lists = all.filter(([other]) => other === name).map(([, { values }]) => values)
    return {
      name,
      doc: '',
      type: lists.includes(undefined) ? 'string' : unionCode([...new Set(lists.flatMap((values) => values!))].map(stringLiteral)),
    }
  })
}
