// Each file below corpus/lint/ that starts with `# apifold lint ARGS => CLAIM; CLAIM` is a case, run in its own folder.
// A claim is `exit 1`, `no CODE`, `CODE` (at least once), or `CODE at PLACE, PLACE` (there and nowhere else), where a place
// is a line of the case or `FILE:LINE`. `only CODE, CODE` allows no other code. Further comment lines say why.
import assert from 'node:assert/strict'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { pathOf } from './support/convert.ts'
import { apifold, filesIn } from './support/folder.ts'
import { test } from './support/test.ts'

const CASES = pathOf('corpus/lint')

function check(claim, status, found, file) {
  const [, word, rest = ''] = /^(\S+)(?: (.*))?$/.exec(claim)!
  const placesOf = (code) =>
    found
      .filter((one) => one.code === code)
      .map((one) => `${relative(dirname(file), resolve(dirname(file), one.file ?? '')).replaceAll('\\', '/')}:${one.line}`)
  if (word === 'exit') return assert.equal(status, Number(rest), JSON.stringify(found, null, 1))
  if (word === 'no') return assert.deepEqual(placesOf(rest), [], claim)
  if (word === 'only')
    return assert.deepEqual(
      found.filter(({ code }) => !rest.split(', ').includes(code)),
      [],
    )
  if (rest === '') return assert.ok(placesOf(word).length > 0, `${word} is not found`)
  assert.match(rest, /^at /, `"${claim}" is no claim`)
  const places = rest.slice('at '.length).split(', ')
  const expected = places.map((place) => (place.includes(':') ? place : `${basename(file)}:${place}`))
  assert.deepEqual(placesOf(word).toSorted(), expected.toSorted(), claim)
}

for (const [name, text] of Object.entries(filesIn(CASES))) {
  if (!text.startsWith('# apifold lint ')) continue
  test(name, () => {
    const [command, claims] = text.split(/\r?\n/, 1)[0].slice('# apifold '.length).split(' => ')
    const file = join(CASES, name)
    const { status, stdout, stderr } = apifold(dirname(file), `${command} --format json`)
    assert.ok(stdout.startsWith('['), stderr)
    for (const claim of claims.split('; ')) check(claim, status, JSON.parse(stdout), file)
  })
}
