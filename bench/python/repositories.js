// Answers with GitHub's own example of a repository, once or with `per_page=1000` a thousand times. Sends the parent its port.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'

const [repository] = JSON.parse(readFileSync(process.argv[2], 'utf8')).components.examples['repository-items-default-response']
  .value
const [one, many] = [1, 1000].map((length) => JSON.stringify(Array.from({ length }, () => repository)))

const server = createServer((request, response) => {
  response.setHeader('Content-Type', 'application/json').end(request.url.includes('per_page=1000') ? many : one)
})
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())
