// Runs the built command with these arguments, and then keeps what V8 has compiled of it for cli/launch.cjs to load.
const { writeFileSync } = require('node:fs')

const { script, cache } = require('../dist/cli.cjs')

process.on('exit', () => writeFileSync(cache, script.createCachedData()))
