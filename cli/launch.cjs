#!/usr/bin/env node
// The command is built twice, with and without the generators, so that a conversion neither loads nor parses them.
const needsGenerators = process.argv.includes('generate') || process.argv.includes('templates')
require(needsGenerators ? './cli-generate.cjs' : './cli-convert.cjs')
