// The explorer in Chromium, against a server that records what it is sent.
import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { explorerPage } from '../generators/explorer-page.ts'
import { sha256 } from '../generators/sha256.ts'
import { withBrowser } from './support/browser.ts'
import { pathOf, yaml } from './support/convert.ts'
import { test } from './support/test.ts'

const FOLDER = pathOf('generators/explorer')
const PAGE = explorerPage(new Map(readdirSync(FOLDER).map((name) => [name, readFileSync(`${FOLDER}/${name}`, 'utf8')])))
const LARGE = '9007199254740993'
const MARKUP = '<b id="markup">bold</b>'
const DESCRIPTION = JSON.stringify(yaml(readFileSync(pathOf('test/explorer.yaml'), 'utf8')))
  .replaceAll('"LARGE"', LARGE)
  .replaceAll('MARKUP', JSON.stringify(MARKUP).slice(1, -1))

async function withExplorer(use) {
  const requests: any[] = []
  const server = createServer(async (request, response) => {
    const { method, url = '', headers } = request
    const answer = (status, type, body) => response.writeHead(status, { 'Content-Type': type, 'X-Rings': '7' }).end(body)
    if (url === '/v1/docs') return answer(200, 'text/html', PAGE)
    if (url === '/v1/openapi.json') {
      const servers = JSON.stringify([{ url: `http://${headers.host}/named` }])
      return answer(200, 'application/json', DESCRIPTION.replace('"SERVERS"', servers))
    }
    requests.push({ method, url, headers, body: await buffer(request) })
    if (url === '/v1/moved') return response.writeHead(302, { Location: '/outside' }).end()
    if (url === '/v1/events') return response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('data: first\n\n')
    return answer(201, 'application/json', `{"id":${LARGE},"note":${JSON.stringify(MARKUP)},"tags":[]}`)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    await withBrowser(async (browser) => {
      const page = await browser.newPage()
      const errors: string[] = []
      page.on('pageerror', (error) => errors.push(error.message))
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
      await page.goto(`http://127.0.0.1:${(server.address() as any).port}/v1/docs`)
      const open = async (name) => {
        await page.locator('nav').getByText(name, { exact: true }).click()
        await page.getByRole('heading', { name }).waitFor()
      }
      const field = (name) => page.locator(`form label:has(> code:text-is("${name}")) > :is(input, select)`)
      const send = async () => {
        await page.getByRole('button', { name: 'Send' }).click()
        await page.getByRole('button', { name: 'Stop' }).waitFor({ state: 'hidden' })
        return requests.at(-1)
      }
      await use({ page, open, field, send, requests })
      assert.deepEqual(errors, [])
    })
  } finally {
    server.closeAllConnections()
    server.close()
  }
}

test('the hash is SHA-256, and the page names no other file', () => {
  for (const text of ['', 'é😀', ...[55, 56, 64, 1000].map((length) => 'a'.repeat(length))])
    assert.equal(sha256(text), createHash('sha256').update(text).digest('base64'))
  assert.deepEqual(PAGE.match(/ (src|href)="[^"]*"/g), [' href="data:,"', ' href="#"'])
  assert.match(PAGE, /content="default-src 'none'; script-src 'sha256-/)
  assert.deepEqual(PAGE.match(/<\/script|<!--/gi), ['</script'])
})

test('an operation is found, read and called from the keyboard, and text stays text', () =>
  withExplorer(async ({ page, requests }) => {
    await page.getByText('8 operations').waitFor()
    assert.deepEqual(await page.locator('nav summary').allInnerTexts(), ['trees 2', 'Operations 6'])
    assert.ok((await page.innerText('main')).includes(MARKUP))
    await page.keyboard.type('/post plant')
    assert.equal(await page.innerText('#count'), '1 of 8 operations')
    await page.keyboard.press('Enter')
    await page.getByRole('heading', { name: 'Plant a tree' }).waitFor()

    // A schema that holds itself opens one level at a time.
    const parents = page.locator('summary:has(> code:text-is("parent"))')
    assert.equal(await parents.count(), 2)
    await parents.first().press('Enter')
    await parents.nth(2).waitFor()

    await page.getByLabel('Body', { exact: false }).last().press('Control+Enter')
    await page.getByRole('button', { name: 'Download' }).waitFor()
    const [{ method, url, headers, body }] = requests
    assert.deepEqual([method, url, headers['content-type']], ['POST', '/v1/trees', 'application/json'])
    const tree = `"kind":"fruit","serial":${LARGE}`
    assert.equal(String(body).replace(/\s/g, ''), `{${tree},"planted":"2024-05-17","parent":{${tree}}}`)
    assert.match(await page.innerText('#answer'), /201 Created/)
    assert.equal(
      await page.innerText('#answer pre'),
      `{\n  "id": ${LARGE},\n  "note": ${JSON.stringify(MARKUP)},\n  "tags": []\n}`,
    )
    await page.getByText('Headers (').press('Enter')
    await page.getByText('x-rings: 7').waitFor()
    assert.equal(await page.locator('#markup').count(), 0)

    await page.setViewportSize({ width: 360, height: 700 })
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360)
  }))

test('params, credentials and bodies are sent as the description says, and only below the page', () =>
  withExplorer(async ({ page, open, field, send, requests }) => {
    await open('Styles')
    const styled = await send()
    const query = 'form=a&form=b%20c&flat=x,1,y,2&pipes=a%7Cb%20c&deep%5Bx%5D=1&deep%5By%5D=2&json=%7B%22x%22%3A1%7D&kept=a/b%26'
    assert.equal(styled.url, `/v1/styles/a,b%20c/.a.b%20c/;x=1;y=2?${query}`)
    assert.deepEqual([styled.headers['x-point'], styled.headers.cookie], ['x=1,y=2', 'row=4'])
    assert.deepEqual(await page.context().cookies(), [])

    await open('Get a tree')
    await field('id').fill('..')
    await send()
    assert.match(await page.getByRole('alert').innerText(), /another route/)
    assert.equal(requests.length, 1)
    await field('id').fill('../a?b')
    await field('token').fill('t1')
    const bearer = await send()
    assert.deepEqual([bearer.url, bearer.headers.authorization], ['/v1/trees/..%2Fa%3Fb', 'Bearer t1'])
    await field('token').fill('')
    await field('login').first().fill('zoë')
    await field('login').last().fill('pw')
    await field('key').fill('k&1')
    const basic = await send()
    assert.equal(basic.headers.authorization, `Basic ${Buffer.from('zoë:pw').toString('base64')}`)
    assert.match(basic.url, /\?api_key=k%261$/)

    await open('Form')
    const form = await send()
    assert.deepEqual(
      [String(form.body), form.url, form.headers.authorization],
      ['names=a&names=b%20c&at%5Bx%5D=1&at%5By%5D=2', '/v1/form', undefined],
    )
    await page.getByLabel('Content type').selectOption('text/plain')
    const text = await send()
    assert.deepEqual([String(text.body), text.headers['content-type']], ['A note', 'text/plain'])

    const file = { name: 'leaf.png', mimeType: 'image/png', buffer: Buffer.from([0, 255, 13, 10]) }
    await open('Upload')
    await field('photo').setInputFiles(file)
    const { body, headers } = await send()
    const parts = await new Response(body, { headers: { 'Content-Type': headers['content-type'] } }).formData()
    const photo = parts.get('photo') as File
    assert.deepEqual([photo.name, photo.type, Buffer.from(await photo.arrayBuffer())], Object.values(file))
    assert.match(String(body), /name="at"\r\nContent-Type: application\/json\r\n\r\n\{"x":1,"y":2\}\r\n/)
    await open('Bytes')
    await field('File').setInputFiles(file)
    const bytes = await send()
    assert.deepEqual([bytes.method, bytes.headers['content-type'], bytes.body], ['COPY', 'image/png', file.buffer])

    await open('Moved')
    assert.equal((await send()).url, '/v1/moved')
    assert.match(await page.innerText('#answer'), /redirect/)
    await open('Events')
    await page.getByRole('button', { name: 'Send' }).click()
    await page.getByText('data: first').waitFor()
    await page.getByRole('button', { name: 'Stop' }).click()
    await page.getByText('Stopped.').waitFor()
  }))
