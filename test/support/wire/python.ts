// The Python clients and servers of the wire cases, sync and async. One program has all the clients, and one all the servers.
import { delimiter, join } from 'node:path'
import { generate } from '../../../converters/generate.ts'
import { snakeName } from '../../../generators/python/names.ts'
import { pathOf } from '../convert.ts'
import { folderWith } from '../folder.ts'
import { pythonProgram } from '../python.ts'
import { ROLES } from './programs.ts'
import { remoteClient, remoteServer, startProgram } from './remote.ts'

const MODES = ['sync', 'async']

const moduleOf = ({ name }, role) => `case_${snakeName(name)}_${role}`
const spell = (name, location?) => (location ? `${snakeName(name)}_${location}` : snakeName(name, ['self']))

function filesOf(wireCase, role) {
  const { int64: _, ...config } = { ...wireCase.config, module: moduleOf(wireCase, role) }
  const { files } = generate(wireCase.description, { language: 'python', role, config })
  return files.map(({ path, text }) => [`${role}/${path}`, text])
}

export function startPython(cases) {
  const python = pythonProgram('python')
  const folder = folderWith(Object.fromEntries(cases.flatMap((one) => ROLES.flatMap((role) => filesOf(one, role)))))
  const env = { ...process.env, PYTHONPATH: ROLES.map((role) => join(folder, role)).join(delimiter), no_proxy: '*' }
  const [client, server] = ROLES.map((role) => startProgram(python, ['-B', pathOf(`test/python/wire/${role}.py`)], { env }))
  async function peersOf(wireCase) {
    const remote = (mode, role, program) => ({
      name: `${mode} Python`,
      language: 'python',
      module: moduleOf(wireCase, role),
      program,
      mode,
      spell,
    })
    const servers: any[] = []
    for (const mode of MODES) servers.push(await remoteServer(remote(mode, 'server', server), wireCase))
    return { clients: MODES.map((mode) => remoteClient(remote(mode, 'client', client), wireCase)), servers }
  }
  return { peersOf, stop: () => [client, server].forEach((program) => program.stop()) }
}
