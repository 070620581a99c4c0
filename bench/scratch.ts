import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const scratch = mkdtempSync(join(tmpdir(), 'apifold-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

/** A path in a folder that lasts for this run. */
export const out = (name: string): string => join(scratch, name)
