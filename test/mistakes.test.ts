// A row for each mistake in a Trust file. `^` stands just before the place that the diagnostic must name.
import assert from 'node:assert/strict'
import { toOpenApi } from '../converters/index.ts'
import { codesOf, failureOf } from './support/convert.ts'
import { test } from './support/test.ts'

const PAGE = 'Page: {type: obj, vars: {item: {param: T}}}'
const get = (keys) => `ops: {/a: [{type: GET, ${keys}}]}`

const ROWS: [string, string, string?][] = [
  ['defs: {A: {type: ^strr}}', 'unknown-type', '"str"'],
  ['{defaults: {int: ^int32}, defs: {}}', 'bad-value', '{format: int32}'],
  ['{info: {title: a, version: b, ^descripton: c}, defs: {}}', 'not-openapi', '"description"'],
  ['{servers: [{url: a, variables: {b: {^defualt: c}}}], defs: {}}', 'not-openapi', '"default"'],
  ['{components: {securitySchemes: {a: {type: http, ^shceme: basic}}}, defs: {}}', 'not-openapi', '"scheme"'],
  ['defs: {W: {type: obj, mix: [{param: T}]}, B: {path: defs.W, args: {T: {path: ^defs.B}}}}', 'mix-cycle'],
  ['defs: {R: {adt: {var: k, map: {^ok: {param: T}}}}, X: {path: defs.R, args: {T: {type: obj}}}}', 'bad-value', '{mix: ['],
  ['defs: {A: {type: ^integer}}', 'unknown-type', '"int"'],
  ['defs: {Pet: {type: obj}, A: {type: ^Pet}}', 'unknown-type', '"path: defs.Pet"'],
  ['defs: {A: {type: str, ^maxLenght: 1}}', 'unknown-key', '"maxLength"'],
  ['defs: {A: {type: obj, vars: {a: {type: str, ^optional: true}}}}', 'unknown-key', '"opt: true"'],
  ['defs: {A: {type: str, ^vars: {}}}', 'unknown-key'],
  ['{^def: {}, defs: {}}', 'unknown-key', '"defs"'],
  [get('res: {type: str, ^descripton: a}'), 'unknown-key', '"description"'],
  [get('res: {type: str, schema: {^patern: a}}'), 'unknown-key', '"pattern"'],
  [get('^parameters: []'), 'unknown-key', '"params"'],
  ['defs: {A: {type: str, description: One, ^two}}', 'torn-text', 'quotes'],
  ['defs: {A: {type: str, spelling: {^nul: list}}}', 'unknown-spelling', '"null"'],
  ['ops: {/a: [{type: ^GTE}]}', 'unknown-word', '"GET"'],
  ['ops: {/a: [{type: ^PURGE}]}', 'unknown-word', '3.2'],
  [get('params: [{name: a, loc: ^heder}]'), 'unknown-word', '"header"'],
  [get('res: {status: ^2xx}'), 'unknown-word', '"2XX"'],
  ['defs: {Pet: {type: obj}, A: {path: ^Pet}}', 'unknown-word', '"defs.Pet"'],
  ['defs: {Pet: {type: obj}, A: {path: ^defs.Pat}}', 'dangling-path', '"defs.Pet"'],
  [`{traits: {Paged: {}}, ${get('mix: [{path: ^traits.Page}]')}}`, 'dangling-path', '"traits.Paged"'],
  [`{responses: {Gone: {}}, ${get('res: {path: ^defs.Gone}')}}`, 'dangling-path', '"responses.Gone"'],
  [`defs: {${PAGE}, A: {^path: defs.Page}}`, 'missing-arg', 'args: {T:'],
  [`defs: {${PAGE}, A: {path: defs.Page, args: {T: {type: str}, ^U: {type: str}}}}`, 'surplus-arg'],
  ['defs: {B: {type: str}, A: {path: defs.B, args: {^T: {type: str}}}}', 'surplus-arg'],
  [get('res: {param: ^T}'), 'free-param'],
  ['defs: {B: {type: str}, A: {type: obj, ext: {path: ^defs.B}}}', 'not-an-object'],
  ['defs: {A: {type: obj, mix: [{path: ^defs.B}]}, B: {type: alias, path: defs.A}}', 'mix-cycle'],
  ['traits: {A: {^mix: [{path: traits.A}]}}', 'mix-cycle'],
  ['defs: {A: {type: seq, item: {path: ^defs.A, args: {T: {type: seq, item: {param: T}}}}}}', 'endless-generic'],
  [
    'defs: {A: {type: obj, vars: {a: {param: T}, b: {type: obj, ext: {path: ^defs.A, args: {T: {param: T}}}}}}}',
    'endless-generic',
  ],
  ['defs: {A: {type: str}, ^A: {type: int}}', 'duplicate-key'],
  ['defs: {AB: {type: str}, A: {type: obj, adt: {var: k, map: {^b: {}}}}}', 'duplicate-name', '"name"'],
  ['defs: {A: {type: obj, adt: {var: k, map: {b: {}, ^B: {}}}}}', 'duplicate-name'],
  [`defs: {${PAGE}, ^PageOfStr: {type: int}, A: {type: seq, item: {path: defs.Page, args: {T: {type: str}}}}}`, 'duplicate-name'],
  [
    `defs: {${PAGE}, A: {type: obj, ext: {path: defs.Page, args: {T: {type: str}}}, vars: {^item: {type: str}}}}`,
    'duplicate-name',
  ],
  ['ops: {/a: [{type: GET}, {type: ^GET}]}', 'duplicate-name'],
  [get('res: {type: str}, responses: {^200: {}}'), 'duplicate-name'],
  [
    `{traits: {A: {responses: {404: {}}}, B: {responses: {404: {type: str}}}}, ${get('res: {}, ^mix: [{path: traits.A}, {path: traits.B}]')}}`,
    'duplicate-name',
  ],
  ['ops: {/a: [{type: GET, name: a}, {type: PUT, name: ^a}]}', 'repeated-name'],
  ['defs: {A: ^str}', 'bad-value', '{type: str}'],
  ['defs: {A: {type: obj, vars: {a: {type: str, required: ^true}}}}', 'bad-value', 'opt'],
  ['defs: {^A: {type: enum}}', 'missing-key', '"vals"'],
  [get('res: {type: str, ^content: {}}'), 'conflicting-keys'],
  ['defs: {A: {^src: b.yml, path: defs.B, args: {T: {type: str}}}}', 'needs-files'],
  ['openapi: ^4.0.0', 'unsupported-version'],
]

for (const [marked, code, remedy = ''] of ROWS) {
  test(`${code}: ${marked}`, () => {
    const line = marked.replace('^', '')
    const [found, ...others] = failureOf(() => toOpenApi(`# api\n${line}\n`, { file: 'api.yml', strict: true }))
    assert.deepEqual(
      [found.code, found.file, found.line, found.column, found.excerpt, others],
      [code, 'api.yml', 2, marked.indexOf('^') + 1, line, []],
    )
    assert.ok(found.remedy.includes(remedy), found.remedy)
  })
}

test('all mistakes of a file come in one run, from its first line to its last', () => {
  const text = `ops:
  /a: [{type: GTE, res: {path: defs.Page}}]
defs:
  ${PAGE}
  A: {type: obj, mix: [{path: defs.A}], vars: {a: {type: strr}, b: {path: defs.Gone}}}
  B: {type: seq, item: {path: defs.B, args: {T: {type: seq, item: {param: T}}}}}
  C: {type: str}
  C: {type: str, maxLenght: 1}
`
  const expected = [
    'unknown-word',
    'missing-arg',
    'mix-cycle',
    'unknown-type',
    'dangling-path',
    'endless-generic',
    'duplicate-key',
    'unknown-key',
  ]
  assert.deepEqual(codesOf(failureOf(() => toOpenApi(text))), expected)
})

test('an unknown key alone is a warning', () => {
  const { document, diagnostics } = toOpenApi('defs: {A: {type: str, colour: blue}}')
  assert.deepEqual([document.components!.schemas, diagnostics[0].severity], [{ A: { type: 'string' } }, 'warning'])
})

test('an option with a wrong value is an error', () => {
  assert.deepEqual(codesOf(failureOf(() => toOpenApi('defs: {}', { target: '2.0' as never }))), ['bad-option'])
})
