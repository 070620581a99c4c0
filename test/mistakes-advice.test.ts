// What someone who knows OpenAPI or TypeScript would type. `«»` is around the wrong text, and `^` before the place that the
// diagnostic names, if that is not its start. Each row draws one diagnostic. Its remedy has the row's right text in quotes, and
// with that in place of the wrong text, the file draws none.
import assert from 'node:assert/strict'
import { toOpenApi } from '../converters/index.ts'
import { failureOf } from './support/convert.ts'
import { test } from './support/test.ts'

/** Several right texts are keys, and stand with commas between them. */
type Row = [marked: string, code: string, ...right: string[]]

const SHORT = `trust: 2
openapi: 3.1.0
traits: {Paged: {}}
responses: {Gone: {}}
defs:
  Tree: obj
  Bush: obj
  Page<T>: seq<T>
  Pair<A, B>: {vars: {a: A, b: B}}
`
const LONG = `useNamespace: false
openapi: 3.1.0
traits: {Paged: {}}
responses: {Gone: {}}
defs:
  Tree: {type: obj}
  Bush: {type: obj}
  Page: {type: seq, item: {param: T}}
  Pair: {type: obj, vars: {a: {param: A}, b: {param: B}}}
`
const def = (text) => `  X: ${text}`
const vars = (text) => def(`{type: obj, vars: {${text}}}`)
const short = (keys) => `ops: {'POST /a/{id}': {${keys}}}`
const long = (keys) => `ops: {/a: [{type: POST, ${keys}}]}`

const SHORT_ROWS: Row[] = [
  ...Object.entries({
    string: 'str',
    integer: 'int',
    number: 'dec',
    boolean: 'bool',
    any: 'struct',
    object: 'obj',
    uuid: 'str(uuid)',
    date: 'str(date)',
    Date: 'str(date)',
    'date-time': 'str(date-time)',
    int32: 'int(int32)',
    file: 'str(binary)',
    strng: 'str',
    tree: 'Tree',
    Tre: 'Tree',
    'Array<Tree>': 'seq<Tree>',
    'seq<string>': 'seq<str>',
    'Record<string, number>': 'map<dec>',
    'Record<int, Tree>': "'map<int, Tree>'",
    'Page<integer> | null': 'Page<int> | null',
    'Union<Tree, Bush>': 'Tree | Bush',
    'red | green': 'enum<red | green>',
    '1 | 2': 'enum<1 | 2>',
  }).map(([wrong, right]): Row => [def(`«${wrong}»`), 'dangling-path', right]),
  ...Object.entries({
    'Tree[]': 'seq<Tree>',
    'string[][]': 'seq<seq<str>>',
    '(Tree | Bush)[]': 'seq<Tree | Bush>',
    'list[str]': 'seq<str>',
    'array of Tree': 'seq<Tree>',
    'Tree?': 'Tree | null',
    'Tree & Bush': '{mix: [Tree, Bush]}',
    'enum<a, b>': 'enum<a | b>',
    'string(uuid)': 'str(uuid)',
    'string;': 'str',
    'Page<Tree': 'Page<Tree>',
    "\"'a' | 'b' | null\"": 'enum<a | b> | null',
    "'#/components/schemas/Tree'": 'Tree',
  }).map(([wrong, right]): Row => [def(`«${wrong}»`), 'bad-type', right]),
  [def('«[Tree]»'), 'bad-value', 'seq<Tree>'],
  [def('«[red, green]»'), 'bad-value', 'enum<red | green>'],
  [def("{type: «[string, 'null']»}"), 'bad-value', 'str | null'],
  [def('{type: «object», vars: {}}'), 'dangling-path', 'obj'],
  [def('{type: «array», items: Tree}'), 'dangling-path', 'seq'],
  [def('«map»'), 'missing-key', 'map<str>'],
  [def("«'a' ^| 'b'»"), 'syntax', 'enum<a | b>'],
  [def('{type: «Tree^[]»}'), 'syntax', 'seq<Tree>'],
  [vars('a: «string^[]», b: int'), 'syntax', 'seq<str>'],
  [def('{type: «Pair<str, int>», title: a}'), 'torn-text', "'Pair<str, int>'"],
  [def('{oneOf: [Tree, «Pair<str, Pair<int, int>>»]}'), 'torn-text', "'Pair<str, Pair<int, int>>'"],
  [vars('a: «Record<string, Tree>»'), 'torn-text', 'map<Tree>'],
  [vars('«a:str»'), 'torn-text', 'a: str'],
  [def('{type: str, «description: One, ^two, title»}'), 'torn-text', "description: 'One, two, title'"],
  [def('{type: str, pattern: «\\d^{2,3}$», title: a}'), 'syntax', "'\\d{2,3}$'"],
  [vars('«a: ^Tree?»'), 'bad-type', 'a?: Tree'],
  [vars('«a: ^string | undefined»'), 'dangling-path', 'a?: str'],
  [vars('«a: {type: str, ^optional: true}»'), 'unknown-key', 'a?: str'],
  [vars('«a: {type: str, title: b, required: ^false}»'), 'bad-value', 'a?: {type: str, title: b}'],
  [vars('type: «string»'), 'dangling-path', 'str'],
  [vars('path: «string»'), 'dangling-path', 'str'],
  [def('«{type: str, ^nullable: true}»'), 'nullable-key', 'str | null'],
  [def('{vars: {}, «nullable: true»}'), 'nullable-key', 'null: true'],
  [def('{«id: string, nick?: string, title: Tree»}'), 'unknown-key', 'vars: {id: str, nick?: str, title: Tree}'],
  [def('{«title: str»}'), 'likely-slip', 'vars: {title: str}'],
  [def('{«vars: ^[a: str, b: int]»}'), 'bad-value', 'vars: {a: str, b: int}'],
  [def('{type: obj, properties: {«nick?»: str}}'), 'likely-slip', 'nick'],
  [def('{«extends: Tree», vars: {}}'), 'unknown-key', 'mix: [Tree]'],
  [def('{«type: Tree», ^vars: {}}'), 'unknown-key', 'mix: [Tree]'],
  ['  ^X: {type: enum, «enum»: [a]}', 'missing-key', 'vals'],
  ['  ^X: {type: enum, «values»: [a]}', 'missing-key', 'vals'],
  [def('{type: str, «max»: 1}'), 'unknown-key', 'maxLength'],
  [def('«str(50)»'), 'likely-slip', '{type: str, maxLength: 50}'],
  [def("{«$ref: '#/defs/Tree'»}"), 'likely-slip', 'type: Tree'],
  [def('{«path: ^Tree»}'), 'unknown-word', 'type: Tree'],
  [def('«Tree<str>»'), 'surplus-arg', 'Tree'],
  ['  «Box»: {vars: {a: ^T}}\n  Boxed: Box<str>', 'dangling-path', 'Box<T>'],
  ['  Box<T>: «T[]»\n  Boxed: Box<str>', 'bad-type', 'seq<T>'],
  ['  «Oak extends Tree»: obj', 'likely-slip', 'Oak'],
  [def('{«path: ^str, size: int»}'), 'unknown-word', 'vars: {path: str, size: int}'],
  [def('{«type: str, ^colour: str»}'), 'unknown-key', 'vars: {type: str, colour: str}'],
  [def('{«items: seq<Tree>»}'), 'likely-slip', 'vars: {items: seq<Tree>}'],
  [def('«int = 3»'), 'bad-type', '{type: int, default: 3}'],
  [def('{oneOf: [«Tree^[]», str]}'), 'syntax', 'seq<Tree>'],
  [def('{type: str, pattern: «[a-z]^+»}'), 'syntax', "'[a-z]+'"],
  [def('\n    type: str\n    description: «Note^: tall»'), 'syntax', "'Note: tall'"],
  [def('{adt: {var: k, «map: ^[Tree, Bush]»}}'), 'bad-value', 'map: {Tree: Tree, Bush: Bush}'],
  [vars('«readonly b»: str'), 'likely-slip', 'b'],
  ['ops:\n  «GET /a/{id:int}»: {}', 'likely-slip', 'GET /a/{id}'],
  ['ops:\n  ^GET /a: «Tree»', 'bad-value', '{res: Tree}'],
  ['ops:\n  «GET, PUT /a»: {}', 'unknown-word', 'PUT /a'],
  [short('params: [«q»]'), 'dangling-path', 'q: str'],
  [short('params: {^path «key»: int}'), 'not-openapi', 'id'],
  [short('req: {«content: ^Tree»}'), 'bad-value', 'type: Tree'],
  ['ops: {«get /a»: {}}', 'unknown-word', 'GET /a'],
  ['ops: {«GET/a»: {}}', 'bad-value', 'GET /a'],
  ['ops: {«/a GET»: {}}', 'unknown-word', 'GET /a'],
  ['ops: {«GET a»: {}}', 'likely-slip', 'GET /a'],
  ['ops:\n  «GET /a/:id»: {}', 'likely-slip', 'GET /a/{id}'],
  ['«paths»: {GET /a: {}}', 'unknown-key', 'ops'],
  ['«securitySchemes: {}»', 'unknown-key', 'components: {securitySchemes: {}}'],
  ['«servers: [^/v1]»', 'not-openapi', 'servers: [{url: /v1}]'],
  ['info: {version: a, «title: One, ^two»}', 'torn-text', "title: 'One, two'"],
  [short('«operationId»: a'), 'unknown-key', 'name'],
  [short('«body»: Tree'), 'unknown-key', 'req'],
  [short('«mix: ^Paged»'), 'bad-value', 'mix: [Paged]'],
  [short('mix: [«Pagd»]'), 'dangling-path', 'Paged'],
  [short('«tags: ^trees»'), 'bad-value', 'tags: [trees]'],
  [short('«security: [^key]»'), 'not-openapi', 'security: [{key: []}]'],
  [short('deprecated: «yes»'), 'bad-value', 'true'],
  [short('«headers: {X-Id?: string}»'), 'unknown-key', 'params: {header X-Id?: str}'],
  [short('params: {«X-Id?: {type: str, ^in: header}»}'), 'unknown-key', 'header X-Id?: str'],
  [short('params: {«id: {type: int, ^loc: path}»}'), 'said-by-key', 'id: int'],
  [short('params: {«header: {^X-Id: str}»}'), 'unknown-key', 'header X-Id: str'],
  [short('params: {«Header X-Id»: str}'), 'likely-slip', 'header X-Id'],
  [short('params: {«ID»: ^int}'), 'param-in-query', 'id'],
  [short('params: [{name: a, «in: header», schema: {type: str}}]'), 'unknown-key', 'loc: header'],
  [short('params: [{name: a, schema: {type: «string»}}]'), 'dangling-path', 'str'],
  [short('req: {«title: string, ^rings?: integer»}'), 'unknown-key', 'vars: {title: str, rings?: int}'],
  [short('req: {type: Tree, ^form: «json»}'), 'likely-slip', 'application/json'],
  [short('req: {«application/xml: Tree»}'), 'unknown-key', 'content: {application/xml: Tree}'],
  [short('res: {«schema: ^Tree»}'), 'bad-value', 'type: Tree'],
  [short('«res»: {^200: Tree, 404: Bush}'), 'unknown-key', 'responses'],
  [short('res: «202»'), 'bad-value', '{status: 202}'],
  [short('res: «void»'), 'dangling-path', '{}'],
  [short('«404: Gone, 409: Tree»'), 'unknown-key', 'responses: {404: responses.Gone, 409: Tree}'],
  [short('responses: {404: «Gone»}'), 'dangling-path', 'responses.Gone'],
  [short('responses: {404: «No such tree»}'), 'bad-type', '{description: No such tree}'],
  [short('«responses: ^[404, 500]»'), 'bad-value', 'responses: {404: {}, 500: {}}'],
]

const LONG_ROWS: Row[] = [
  [def('{type: «string»}'), 'unknown-type', 'str'],
  [def('{type: «any»}'), 'unknown-type', 'struct'],
  ...Object.entries({
    int32: ['type: int', 'format: int32'],
    uuid: ['type: str', 'format: uuid'],
    datetime: ['type: str', 'format: date-time'],
    file: ['type: str', 'format: binary'],
    Tree: ['path: defs.Tree'],
    'Tree | null': ['path: defs.Tree', 'null: true'],
    'Array<Tree>': ['type: seq', 'item: {path: defs.Tree}'],
    'Page<string>': ['path: defs.Page', 'args: {T: {type: str}}'],
    'Tree & Bush': ['type: obj', 'mix: [{path: defs.Tree}, {path: defs.Bush}]'],
    'red | green': ['type: enum', 'vals: [red, green]'],
  }).map(([wrong, right]): Row => [def(`{«type: ^${wrong}»}`), 'unknown-type', ...right]),
  [def('«Tree[]»'), 'bad-value', '{type: seq, item: {path: defs.Tree}}'],
  [def('«[Tree]»'), 'bad-value', '{type: seq, item: {path: defs.Tree}}'],
  [def('«{type: Tree^[]}»'), 'syntax', '{type: seq, item: {path: defs.Tree}}'],
  [def("«'a' ^| 'b'»"), 'syntax', '{type: enum, vals: [a, b]}'],
  [def("{«path: ^'defs.Tree[]'»}"), 'dangling-path', 'type: seq', 'item: {path: defs.Tree}'],
  [def("{«type: ^[str, 'null']»}"), 'bad-value', 'type: str', 'null: true'],
  [def('«{type: ^Pair<str, Tree>}»'), 'torn-text', '{path: defs.Pair, args: {A: {type: str}, B: {path: defs.Tree}}}'],
  [def('{type: obj, ext: «Tree»}'), 'bad-value', '{path: defs.Tree}'],
  [def('{type: union, of: [{type: str}, «Tree»]}'), 'bad-value', '{path: defs.Tree}'],
  [def('{type: enum, «vals: ^a | b»}'), 'bad-value', 'vals: [a, b]'],
  [def('{type: str, pattern: «a^[b-z]{2,3}$»}'), 'syntax', "'a[b-z]{2,3}$'"],
  [def('{type: str, «nullable: true»}'), 'nullable-key', 'null: true'],
  [
    def('{«id: {type: str}, nick?: string»}'),
    'unknown-key',
    'type: obj',
    'vars: {id: {type: str}, nick: {type: str, opt: true}}',
  ],
  [def("{«$ref: '#/defs/Tree'»}"), 'likely-slip', 'path: defs.Tree'],
  [def('{^path: defs.Page, «args: [Tree]»}'), 'missing-arg', 'args: {T: {path: defs.Tree}}'],
  [def('{path: defs.Page, args: {«U»: {type: str}}}'), 'surplus-arg', 'T'],
  ['  Box: {type: seq, item: {«type: ^T»}}\n  Boxed: {path: defs.Box, args: {T: {type: str}}}', 'unknown-type', 'param: T'],
  ['  «Box<T>»: {type: seq, item: {param: T}}', 'likely-slip', 'Box'],
  [vars('a: {«type: ^str?»}'), 'unknown-type', 'type: str', 'opt: true'],
  [vars('a: {type: str, «optional: true»}'), 'unknown-key', 'opt: true'],
  [vars('a: {type: str, «required: ^false»}'), 'bad-value', 'opt: true'],
  [vars('^a?: {type: str, «»}'), 'likely-slip', 'opt: true'],
  ['ops: {/a: [^{«method»: GET}]}', 'missing-key', 'type'],
  ['ops:\n  ^/a:\n    «get: {}»', 'bad-value', '- type: GET'],
  ['ops:\n  «/a/:id»: []', 'likely-slip', '/a/{id}'],
  ["ops: {'/a/{id}': [{type: GET, params: [{^name: id, type: str, «»}]}]}", 'param-in-query', 'loc: path'],
  [long('mix: [«Paged»]'), 'bad-value', '{path: traits.Paged}'],
  [long('«body»: {type: str}'), 'unknown-key', 'req'],
  [
    long('«params: ^{a?: integer, header B: str}»'),
    'bad-value',
    'params: [{name: a, type: int, opt: true}, {name: B, loc: header, type: str}]',
  ],
  [long('params: [{name: a, «in: header», type: str}]'), 'unknown-key', 'loc: header'],
  [long('res: {type: str, ^form: «json»}'), 'likely-slip', 'application/json'],
  [long('res: {«schema: ^Tree»}'), 'bad-value', 'path: defs.Tree'],
  [long('«res»: {^200: {type: str}}'), 'unknown-key', 'responses'],
  [long('responses: {404: «Gone»}'), 'bad-value', '{path: responses.Gone}'],
]

for (const [format, head, rows, foreign] of [
  [2, SHORT, SHORT_ROWS, /path: defs\.|opt: true/],
  [1, LONG, LONG_ROWS, /^(?!.*trust: 2).*("\w+\?|seq<)/],
] as const) {
  for (const [marked, code, ...right] of rows) {
    test(`format ${format}, ${code}: ${marked}`, () => {
      const text = `${head}${marked}\n`
      const plain = (part) => part.replace(/[«»^]/g, '')
      const before = plain(text.slice(0, text.indexOf(text.includes('^') ? '^' : '«'))).split('\n')
      const found = failureOf(() => toOpenApi(plain(text), { strict: true }))
      assert.deepEqual(
        found.map((one) => [one.code, one.line, one.column]),
        [[code, before.length, before.at(-1).length + 1]],
        JSON.stringify(found.map((one) => [one.code, one.line, one.column, one.message])),
      )
      const { remedy } = found[0]
      for (const part of right) assert.ok(remedy.includes(`"${part}"`), remedy)
      assert.doesNotMatch(remedy, foreign)
      const mended = plain(text.replace(/«.*»/, () => right.join(', ')))
      assert.deepEqual(toOpenApi(mended).diagnostics, [], mended)
    })
  }
}
