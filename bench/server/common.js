// What both servers share: the work behind the routes, and the way that they listen.
import { serve } from '@hono/node-server'

export const TREE = { name: 'Old Boskoop', kind: 'apple', age: 41, labels: ['north', 'grafted'], place: { x: 12.5, y: 3.25 } }

const TREES = Array.from({ length: 100 }, (_, age) => ({ ...TREE, age }))

export const listTrees = ({ limit, kind }) => TREES.slice(0, limit).filter((tree) => kind === undefined || tree.kind === kind)

export const plantTree = ({ orchard, body }) => ({ ...body, name: `${body.name} in ${orchard}` })

/** Sends the parent the port, and then for each message the seconds of CPU so far. */
export function listen(app) {
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send(port))
  process.on('message', () => {
    const { user, system } = process.cpuUsage()
    process.send((user + system) / 1e6)
  })
  process.on('disconnect', () => process.exit())
}
