import { problem } from '../../lib/diagnostics/catalogue.ts'
import type { Engine } from './engine.ts'
import type { OpenTeam } from './team/team.ts'

export const openTeam: OpenTeam = () => undefined

/** Spectral needs Node's modules, so in a browser only our own rules run. */
export const runSpectral: Engine = () => Promise.resolve({ findings: [{ diagnostic: problem('no-spectral'), path: [] }] })
