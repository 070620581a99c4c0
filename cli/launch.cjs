#!/usr/bin/env node
// The command is built three times, so that a conversion neither loads nor parses the generators and the comparison.
const { existsSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { Script } = require('node:vm')

const BUNDLES = new Map([
  ['generate', 'generate'],
  ['templates', 'generate'],
  ['diff', 'diff'],
])
const command = process.argv.slice(2).find((word) => !word.startsWith('-'))
const filename = path.join(__dirname, `cli-${BUNDLES.get(command) ?? 'convert'}.cjs`)

// The build keeps the bytecode of a few runs, which spares a small conversion a third of its time. It is safe only in the very
// same Node, and any other compiles the text as usual.
const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`
const script = new Script(`(function (require, __filename) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
})
script.runInThisContext()(require, filename)

module.exports = { script, cache }
