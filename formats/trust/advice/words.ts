// The words of OpenAPI, TypeScript and other languages, with what Trust says for them.

function table(rows: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(Object.entries(rows).flatMap(([own, others]) => others.split(' ').map((other) => [other, own] as const)))
}

/** By the foreign word in lower case, with no `-` or `_`. */
export const TYPES = table({
  str: 'str string text char varchar',
  int: 'int integer long bigint short uint',
  dec: 'dec number num numeric decimal real',
  bool: 'bool boolean',
  struct: 'struct any unknown json mixed',
  null: 'null nil none',
  obj: 'obj object',
  seq: 'seq array list set vec slice readonlyarray sequence',
  map: 'map dict dictionary record hash hashmap',
  enum: 'enum',
  union: 'union oneof either',
  alias: 'ref',
  'int(int32)': 'int32 i32',
  'int(int64)': 'int64 i64',
  'dec(float)': 'float float32 f32',
  'dec(double)': 'double float64 f64',
  'str(uuid)': 'uuid guid',
  'str(date)': 'date',
  'str(time)': 'time',
  'str(date-time)': 'datetime timestamp instant',
  'str(duration)': 'duration',
  'str(email)': 'email',
  'str(uri)': 'uri url',
  'str(password)': 'password',
  'str(byte)': 'byte base64',
  'str(binary)': 'binary file blob bytes buffer',
})

/** The first of Trust's keys that the node has is the one that was meant. */
export const KEYS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    'vals val': 'values options choices',
    val: 'value',
    opt: 'optional',
    ext: 'extends',
    vars: 'fields props attributes',
    'item val': 'of element elements',
    'of map': 'variants members cases',
    path: 'ref',
    loc: 'in location',
    type: 'method kind',
    name: 'operationId id',
    params: 'parameters',
    req: 'requestBody request body input payload',
    res: 'response returns result output',
    responses: 'errors',
    status: 'code statusCode',
    form: 'contentType content-type Content-Type mediaType mime',
    meta: 'headers',
    ops: 'paths operations endpoints routes',
    defs: 'schemas types models definitions',
    bodies: 'requestBodies',
    mix: 'traits mixins use uses is',
    map: 'mapping',
    var: 'propertyName discriminator tag',
    description: 'desc doc docs comment',
    pattern: 'regex regexp',
    uniqueItems: 'unique',
  }).flatMap(([own, others]) => others.split(' ').map((other) => [other, own.split(' ')] as const)),
)

const FORGIVEN = new Set(
  `optional values value fields props ref in method operationId parameters requestBody request body response headers paths
  schemas types extends traits mapping variants propertyName desc`.split(/\s+/),
)

/** An unknown key with no value is an error. These are only a warning in format 1, whose exit codes must stay as they are. */
export function isForgiven(key: string, known: readonly string[]): boolean {
  return FORGIVEN.has(key) && KEYS.get(key)!.some((word) => known.includes(word))
}

export const MEDIA_TYPES = table({
  'application/json': 'json',
  'application/xml': 'xml',
  'application/yaml': 'yaml yml',
  'application/pdf': 'pdf',
  'application/zip': 'zip',
  'application/octet-stream': 'binary bytes file octet-stream',
  'application/x-www-form-urlencoded': 'form urlencoded form-urlencoded x-www-form-urlencoded',
  'multipart/form-data': 'multipart form-data formdata',
  'text/plain': 'text plain txt',
  'text/html': 'html',
  'text/csv': 'csv',
  'text/event-stream': 'sse event-stream',
  'image/png': 'png',
  'image/jpeg': 'jpeg jpg',
})
