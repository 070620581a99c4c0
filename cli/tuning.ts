import { createRequire } from 'node:module'
import type * as v8 from 'node:v8'

/**
 * A conversion runs each of many functions for a moment, and is over before most of what V8 optimizes has paid for itself.
 * With less eager optimizing it takes a quarter less CPU, and less time. Flags differ between versions of V8, and an unknown
 * one prints an error, so this is only for the version that it was measured on (that of Node 20).
 */
export function tuneForOneRun(): void {
  if (!process.versions.v8.startsWith('11.3.')) return
  const { setFlagsFromString } = createRequire(import.meta.url)('node:v8') as typeof v8
  setFlagsFromString('--no-turbo-inlining')
  setFlagsFromString('--interrupt-budget=600000')
  // Nearly all that is made here lives to the end, and threads that copy it side by side mostly wait for each other.
  setFlagsFromString('--no-parallel-scavenge')
}
