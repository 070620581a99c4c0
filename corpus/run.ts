// Runs the large corpus. The first argument may pick one section. Any others narrow it to the documents whose names hold one of them.
import { runConversions } from './convert.ts'
import { corpusDocuments, type CorpusDocument } from './documents.ts'
import { runCompilations } from './generate/compile-all.ts'
import { runMocks } from './generate/mock-all.ts'
import { runLints } from './lint-all.ts'
import { runDiffs } from './unchanged-all.ts'

const SECTIONS: Record<string, (documents: readonly CorpusDocument[]) => Promise<boolean>> = {
  '--convert': runConversions,
  '--diff': runDiffs,
  '--lint': runLints,
  '--compile': (documents) => runCompilations(documents, 'typescript'),
  '--mock': runMocks,
  '--python': (documents) => runCompilations(documents, 'python'),
}

const args = process.argv.slice(2)
const filters = args.filter((arg) => !(arg in SECTIONS))
const documents = corpusDocuments().filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)))

for (const [flag, run] of Object.entries(SECTIONS)) {
  if ((args.includes(flag) || filters.length === args.length) && !(await run(documents))) process.exitCode = 1
}
