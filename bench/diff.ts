// Two releases of GitHub's description, compared by apifold and by oasdiff.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { GITHUB, GITHUB_BEFORE } from '../corpus/documents.ts'
import { CLI, compare, here } from './measure.ts'

const OASDIFF_VERSION = 'v1.39.0'

/** It is built on first use, which needs Go. */
function oasdiff(): string {
  const folder = here(`peers/bin/${OASDIFF_VERSION}`)
  const program = join(folder, 'oasdiff')
  const env = { ...process.env, GOBIN: folder }
  if (!existsSync(program))
    execFileSync('go', ['install', `github.com/oasdiff/oasdiff@${OASDIFF_VERSION}`], { env, stdio: 'inherit' })
  return program
}

export function diff(): void {
  const inputs = [GITHUB_BEFORE, GITHUB]
  const program = oasdiff()
  // With no references to follow, oasdiff contacts no host.
  const peer = (command: string): { program: string; args: string[] } => ({
    program,
    args: [command, ...inputs, '--format', 'json', '--allow-external-refs=false'],
  })
  const rows = {
    'readOpenApi of both': [here('read.js'), ...inputs],
    'diff --format json': [CLI, 'diff', ...inputs, '--format', 'json', '--fail-on', 'never'],
    'oasdiff breaking': peer('breaking'),
    'oasdiff changelog': peer('changelog'),
  }
  compare("GitHub's release 23 against 24", rows, 5)
}
