// The floor: parses and prints a file, and does nothing else.
import { readFileSync, writeFileSync } from 'node:fs'
import { dump, load } from 'js-yaml'

const [input, output] = process.argv.slice(2)
const text = readFileSync(input, 'utf8')
writeFileSync(output, input.endsWith('.json') ? dump(JSON.parse(text), { lineWidth: -1 }) : JSON.stringify(load(text), null, 2))
