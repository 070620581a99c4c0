// The entry point `apifold/node`: descriptions as files on a disk.
export { fromOpenApiFiles, toOpenApiFiles } from './disk/convert.ts'
export type { FilesResult, FromOpenApiFilesOptions, ToOpenApiFilesOptions, TrustFilesResult } from './disk/convert.ts'
export { checkFiles, lintFiles, readFiles, type LintFilesOptions } from './disk/inspect.ts'
export { diffFiles, type DiffFilesOptions } from './disk/diff.ts'
export type { UpdatedFile, UpdateFilesOptions, UpdateFilesResult } from './disk/update.ts'
export { formatFiles, type FormatFilesOptions, type FormatResult } from './disk/format.ts'
export { writeFiles, type OutputFile } from './disk/write.ts'
