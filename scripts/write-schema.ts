import { writeFileSync } from 'node:fs'
import { trustSchemaText } from './trust-schema.ts'

writeFileSync(new URL('../trust.schema.json', import.meta.url), trustSchemaText())
