// Measures whole processes side by side. Arguments pick sections by name.
import { cpus } from 'node:os'
import { bundle } from './bundle.ts'
import { CONVERTING } from './converting.ts'
import { diff } from './diff.ts'
import { GENERATING } from './generating.ts'
import { lint } from './lint.ts'
import type { Sections } from './measure.ts'
import { python } from './python.ts'
import { server } from './serving.ts'

const SECTIONS: Sections = { ...CONVERTING, ...GENERATING, python, server, bundle, diff, lint }

const wanted = process.argv.slice(2)
const unknown = wanted.find((name) => !Object.hasOwn(SECTIONS, name))
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". Choose from ${Object.keys(SECTIONS).join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`)
for (const [name, run] of Object.entries(SECTIONS)) if (wanted.length === 0 || wanted.includes(name)) await run()
