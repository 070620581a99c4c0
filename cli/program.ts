import { Argument, Command, Option } from 'commander'
import { isFolder } from '../converters/disk/read.ts'
import { FAIL_ON } from '../converters/options.ts'
import { TEXT_FORMATS } from '../formats/text/print.ts'
import { LAYOUTS } from '../formats/trust/files/write.ts'
import { ROLES } from '../generators/plan/plan.ts'
import { DIALECTS } from '../lib/ast/api.ts'
import { printable, printResult, say } from './terminal.ts'
import { packageVersion } from './version.ts'

const ROOT = ['--root <dir>', "also read references below this folder, beside the current one and the input's"] as const
const NO_LINT = ['--no-lint', 'skip the checks that run first'] as const
const STRICT = ['--strict', 'write nothing if lint finds an error or the conversion warns'] as const
const OUTPUT = ['[output-dir]', 'the folder for the files; without it, one document goes to standard output'] as const

/** A folder that exists, or is written with a slash at its end, is meant as one whatever its name. */
function checkOutputDir(command: Command): void {
  const [, folder] = command.args
  if (folder === '-') command.error('error: "-" is no output folder. Leave it out, and the result goes to standard output.')
  if (folder === undefined || !/\.(json|ya?ml)$/i.test(folder) || isFolder(folder)) return
  command.error(
    `error: "${folder}" looks like a file, and this argument is a folder. For one file write "> ${folder}" in its place; for a folder, "${folder}/".`,
  )
}

function checkOutputOfCode(command: Command): void {
  const folder = command.args.at(-1)
  if (folder === '-' || folder === '') command.error('error: the result is several files, and needs the name of a folder')
}

function checkUpdate(command: Command): void {
  const { update } = command.opts<{ update?: string }>()
  if (update === '-' || update === '') command.error('error: "--update" needs the name of a file, which it edits in place')
  if (update !== undefined && command.args.length > 1)
    command.error('error: "--update" edits its file in place, and takes no output folder')
}

/** The command line. Each command is loaded when it runs, so that none pays for another. */
export function createProgram(): Command {
  const program = new Command('apifold')
    .description(
      'Converts OpenAPI to Trust Spec and back, with nothing lost, generates clients and servers, and tells what a change breaks.',
    )
    .version(packageVersion())
    .exitOverride()
    .showHelpAfterError('Add --help to see how to call it.')
    .configureOutput({ writeOut: printResult, writeErr: (text) => say(...text.trimEnd().split('\n').map(printable)) })

  const command = (name: string, description: string, ...examples: string[]): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText('after', `\nExample:\n${examples.map((example) => `  apifold ${name} ${example}`).join('\n')}`)

  command(
    'from-open-api',
    'convert OpenAPI 3 or Swagger 2.0 to Trust',
    'openapi.yaml trust/ --short',
    'openapi.json trust/ -l tag --tidy',
  )
    .argument('<input>', 'a YAML or JSON file, or - for standard input')
    .argument(...OUTPUT)
    .addOption(
      new Option('-l, --layout <layout>', 'one file for each source file, or for each first tag')
        .choices(LAYOUTS)
        .default('default'),
    )
    .option('--short', 'write the short form (format 2), which is the one to edit by hand')
    .option('--tidy', 'drop all spelling: the OpenAPI will mean the same, but may be spelled otherwise')
    .option('--no-infer', 'look for no generics and traits')
    .option(...NO_LINT)
    .option(...STRICT)
    .option(...ROOT)
    .hook('preAction', checkOutputDir)
    .hook('preAction', (own) => {
      if (own.opts().layout === 'tag' && own.args.length < 2)
        own.error('error: "-l tag" writes several files, and needs an output folder')
    })
    .action(async (...args: Parameters<typeof import('./from-open-api.ts').run>) =>
      (await import('./from-open-api.ts')).run(...args),
    )

  command(
    'to-open-api',
    'convert Trust to OpenAPI; bundle OpenAPI or Swagger, or change its version',
    'trust/openapi.yml build/',
    'api.yml --format json --target 3.0 > openapi.json',
    'openapi.yaml --target 3.1 > bundle.yaml',
    'api.yml --update openapi.yaml',
  )
    .argument('<input>', 'a Trust, OpenAPI or Swagger file, a folder of Trust files, or - for standard input')
    .argument(...OUTPUT)
    .addOption(new Option('--format <format>', 'by default YAML, or what each file of a set had').choices(TEXT_FORMATS))
    .addOption(new Option('--target <version>', "the version of OpenAPI; by default the file's own").choices(DIALECTS))
    .option('--plain', 'leave out the x-trust hints')
    .option('--update <file>', 'edit this OpenAPI file, and those that it refers to, only where they differ')
    .option(...NO_LINT)
    .option(...STRICT)
    .option(...ROOT)
    .hook('preAction', checkUpdate)
    .hook('preAction', checkOutputDir)
    .action(async (...args: Parameters<typeof import('./to-open-api.ts').run>) => (await import('./to-open-api.ts')).run(...args))

  const forTarget = (own: Command): Command =>
    own
      .argument('<lang>', 'the language: typescript or python')
      .addArgument(new Argument('<role>', 'which side of the API').choices(ROLES))
      .hook('preAction', checkOutputOfCode)

  forTarget(
    command(
      'generate',
      'generate a client or a server from Trust, OpenAPI or Swagger',
      'typescript client openapi.yaml client/',
      'python server trust/api.yml server/ -c config.yml --check',
      'typescript server openapi.yaml server/ --versioned',
    ),
  )
    .argument('<input>', 'a Trust, OpenAPI or Swagger file, a folder of Trust files, or - for standard input')
    .argument('<output>', 'the folder for the package')
    .option('-c, --config <file>', 'YAML or JSON with module, dtoName, typeMapping, autoImplement or int64')
    .option('-t, --templates <dir>', 'templates that replace the built-in ones of the same stem')
    .option('--versioned', 'write into v1/ of the output, and start the next version when a change breaks clients')
    .option('--api-version <vN>', 'write this version, whatever has changed')
    .option('--check', 'write nothing, and exit with 1 if the output is out of date')
    .option(...NO_LINT)
    .option('--strict', 'write nothing if lint finds an error or the generator warns')
    .option(...ROOT)
    .action(async (...args: Parameters<typeof import('./generate.ts').run>) => (await import('./generate.ts')).run(...args))

  forTarget(command('templates', 'copy out the templates of "generate", to edit', 'typescript client templates/'))
    .argument('<output>', 'the folder for the templates')
    .action(async (...args: Parameters<typeof import('./templates.ts').run>) => (await import('./templates.ts')).run(...args))

  command(
    'diff',
    'tell what a change to a description breaks, with an example of each break',
    'old.yaml new.yaml',
    'origin/main:openapi.yaml openapi.yaml --format markdown --ignore accepted.txt',
  )
    .argument('<old>', 'a Trust, OpenAPI or Swagger file, a folder of Trust files, <git-ref>:<path>, or - for standard input')
    .argument('<new>', 'the same, after the change')
    .addOption(
      new Option('--format <format>', 'how to print the changes').choices(['text', 'json', 'markdown', 'sarif']).default('text'),
    )
    .addOption(
      new Option('--fail-on <level>', 'exit with 1 on a change of this level or worse; an error has 2')
        .choices(FAIL_ON)
        .default('breaking'),
    )
    .option('--ignore <file>', 'a file with the ids of accepted changes, one a line')
    .option(...ROOT)
    .action(async (...args: Parameters<typeof import('./diff.ts').run>) => (await import('./diff.ts')).run(...args))

  command('fmt', 'lay out Trust files in place, or move them to the other format', 'trust/ --short', 'api.yml --check')
    .argument('<file...>', 'Trust files or folders of them, or - for standard input')
    .addOption(new Option('--short', 'write the short form (format 2)').conflicts('long'))
    .option('--long', 'write format 1')
    .option('--check', 'write nothing, and exit with 1 if a file would change')
    .option(...ROOT)
    .hook('preAction', (own) => {
      if (own.args.length > 1 && own.args.includes('-')) own.error('error: "-" cannot stand beside files')
    })
    .action(async (...args: Parameters<typeof import('./fmt.ts').run>) => (await import('./fmt.ts')).run(...args))

  command('check', 'convert there and back in memory; print the sizes, or each difference', 'openapi.yaml trust/api.yml')
    .argument('<input...>', 'OpenAPI or Trust files')
    .option(...ROOT)
    .action(async (...args: Parameters<typeof import('./check.ts').run>) => (await import('./check.ts')).run(...args))

  command(
    'lint',
    "run Spectral's rules and apifold's on OpenAPI or Trust",
    'trust/api.yml --strict',
    'openapi.yaml --format sarif > lint.sarif',
  )
    .argument('<input...>', 'OpenAPI or Trust files')
    .addOption(new Option('--format <format>', 'how to print the findings').choices(['text', 'json', 'sarif']).default('text'))
    .option('--all', 'in the text format, list every finding of a rule and not the first 20')
    .option('--ruleset <file>', 'a Spectral ruleset; by default .spectral.yaml, or else spectral:oas')
    .option('--strict', 'exit with 1 on a warning too')
    .option(...ROOT)
    .action(async (...args: Parameters<typeof import('./lint.ts').run>) => (await import('./lint.ts')).run(...args))

  command('ast', 'print the AST as JSON, for other programs', 'trust/api.yml --resolved > ast.json')
    .argument('<input>', 'an OpenAPI or Trust file')
    .option('--resolved', 'expand generics and traits, merge mix and allOf, and complete each operation')
    .option(...ROOT)
    .action(async (...args: Parameters<typeof import('./ast.ts').run>) => (await import('./ast.ts')).run(...args))

  const examples = [
    'from-open-api openapi.yaml trust/',
    'to-open-api trust/openapi.yml build/',
    'generate typescript client openapi.yaml client/',
    'diff main:openapi.yaml openapi.yaml',
    'fmt trust/ --short',
    'check openapi.yaml',
    'lint trust/openapi.yml',
    'ast trust/openapi.yml --resolved',
  ]
  return program.addHelpText('after', `\nExamples:\n${examples.map((example) => `  apifold ${example}`).join('\n')}`)
}
