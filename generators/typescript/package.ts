// What the files at the top of the output say of the API as a whole.
import { markdownText, plainVersion } from '../package-text.ts'
import type { Plan } from '../plan/plan.ts'
import { serverVariables } from '../plan/servers.ts'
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
  const [group] = groups
  const first = group?.operations[0]
  return {
    name:
      settings.module
        .join('-')
        .toLowerCase()
        .replace(/^[^a-z\d]+|[^\w-]/g, '') || `api_${role}`,
    version: plainVersion(version),
    title: { json: JSON.stringify(title.toWellFormed()), markdown: markdownText(title) },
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
    variables: optionalMembers(variablesOf(plan)),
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

function variablesOf(plan: Plan): Member[] {
  return [...serverVariables(plan)].map(([name, values]) => ({
    name,
    doc: '',
    type: values ? unionCode(values.map(stringLiteral)) : 'string',
  }))
}
