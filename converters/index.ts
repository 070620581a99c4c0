export { fromOpenApi, type FromOpenApiOptions, type TrustResult } from './from-open-api.ts'
export { toOpenApi, type ToOpenApiOptions, type UpdateOptions } from './to-open-api.ts'
export type { UpdateResult } from './update/text.ts'
export type { Change } from '../formats/text/edit/editor.ts'
export { formatTrust, type FormatTrustOptions } from './format-trust.ts'
export { check, type CheckResult } from './check.ts'
export { diff, type DiffOptions } from './diff.ts'
export type { DiffChange, DiffExample, DiffResult } from './diff-result.ts'
export type { IgnoredId } from './diff-ignore.ts'
export type { Level } from '../lib/compare/change.ts'
export { readOpenApi, readTrust, writeOpenApi, writeTrust } from './model.ts'
export { lint, type LintOptions, type LintResult } from './lint/lint.ts'
export { resolve, writeAst } from './resolve.ts'
export type { Size } from './size.ts'
export type { OpenApiDocument } from './open-api-document.ts'
export type { FailOn, InputOptions, Model, OpenApiResult, WriteOptions } from './options.ts'
export { ApifoldError, type Diagnostic, type Severity } from '../lib/diagnostics/diagnostic.ts'
export { ExactNumber, type Json, type JsonMap, type Numeric } from '../lib/json/json.ts'
export type {
  Api,
  Body,
  Components,
  Content,
  Encoding,
  Header,
  Media,
  Operation,
  Param,
  PathItem,
  Paths,
} from '../lib/ast/api.ts'
export type { Reference, Response, Trait } from '../lib/ast/api.ts'
export type {
  Adt,
  Case,
  Cases,
  ConstType,
  Def,
  EnumType,
  MapType,
  ObjType,
  ParamType,
  RefType,
  SeqType,
  SimpleType,
} from '../lib/ast/type.ts'
export type { OAuthFlow, Position, SecurityRequirement, SecurityScheme, VariantOf } from '../lib/ast/resolved.ts'
export type { GenericOrigin, Target, Tuple, Type, UnionType, Var } from '../lib/ast/type.ts'
