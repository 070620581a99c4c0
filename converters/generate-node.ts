// The entry point `apifold/generate/node`: generated code from and to a disk.
export { generateFiles, type GenerateFilesOptions, type GenerateFilesResult } from './disk/generate.ts'
export { checkGenerated, writeGenerated, type Regeneration } from './disk/generate-output.ts'
export { generateVersioned, type GenerateVersionedOptions, type GenerateVersionedResult } from './disk/generate-versioned.ts'
