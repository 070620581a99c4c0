// Reads descriptions into models, and does nothing else.
import { readFileSync } from 'node:fs'
import { readOpenApi } from '../dist/index.js'

export const models = process.argv.slice(2).map((file) => readOpenApi(readFileSync(file, 'utf8')))
