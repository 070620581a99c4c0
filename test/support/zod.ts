// The zod schemas of a description, printed and then run.
import { transformSync } from 'esbuild'
import * as z from 'zod'
import { diagnosticsOf, load } from '../../converters/pipeline/pipeline.ts'
import { planOf } from '../../converters/pipeline/plan.ts'
import { Input } from '../../formats/input.ts'
import { Naming } from '../../generators/typescript/names.ts'
import * as check from '../../generators/typescript/runtime/checks/index.ts'
import { Schemas } from '../../generators/typescript/schemas/schemas.ts'
import { findingOf } from '../../lib/diagnostics/finding.ts'

/** `classes` has the class for each mapped def. */
export function zodOf(source, { int64 = 'number', classes = {} }: any = {}) {
  const findings: any[] = []
  const description = load(new Input(source, 'api.yaml'), { otherwise: 'trust' })
  const plan = planOf(description, { role: 'server', mapped: new Set(Object.keys(classes)) }, findings)
  const typeMapping = new Map(Object.keys(classes).map((def) => [def, `./classes.js#${def}`]))
  const naming = new Naming(plan, { module: ['test'], dtoName: (name) => `${name}Dto`, typeMapping, autoImplement: false, int64 })
  const printer = new Schemas(naming, (fault) => findings.push(findingOf(fault)))
  const models = [...plan.models.values()].filter((model) => !naming.isWrittenInline(model))
  const text = models.map((model) => `const ${naming.type(model.name)} = ${printer.model(model)}\n`).join('')
  const exported = models.map(({ name }) => `[${JSON.stringify(name)}, ${naming.type(name)}]`)
  const { code } = transformSync(text, { loader: 'ts' })
  // oxlint-disable-next-line typescript/no-implied-eval -- the printed code is what is tested
  const run = new Function('z', 'check', ...Object.keys(classes), `${code}\nreturn new Map([${exported.join()}])`)
  const byName = run(z, check, ...Object.values(classes))
  const forDef = (def, isInput) => {
    const own = models.filter((model) => model.def === def)
    return byName.get((own.find(({ inputOf }) => (inputOf !== undefined) === isInput) ?? own[0])?.name)
  }
  return {
    text,
    plan,
    diagnostics: diagnosticsOf(description, findings),
    schema: (def) => forDef(def, false),
    input: (def) => forDef(def, true),
  }
}

/** From the YAML of some schemas, in which `@A` is a reference to A. */
export function zodOfYaml(schemas, options?) {
  const text = `{openapi: 3.1.0, info: {title: T, version: '1'}, components: {schemas: {${schemas}}}}`
  return zodOf(text.replace(/@(\w+)/g, "{$$ref: '#/components/schemas/$1'}"), options)
}
