// The routes of api.yaml, as one would write them with Hono and zod.
import { Hono } from 'hono'
import { z } from 'zod'
import { listen, listTrees, plantTree } from './common.js'

const Kind = z.enum(['apple', 'pear', 'plum'])
const Tree = z.looseObject({
  name: z.string().min(1).max(80),
  kind: Kind,
  age: z.int().min(0),
  labels: z.array(z.string()).max(10).optional(),
  place: z.looseObject({ x: z.number(), y: z.number() }),
})
const orchard = z.coerce.number().int().min(1)
const ListArgs = z.object({ orchard, limit: z.coerce.number().int().min(1).max(100).default(20), kind: Kind.optional() })
const PlantArgs = z.object({ orchard, body: Tree })

const app = new Hono()

app.get('/orchards/:orchard/trees', (c) => {
  const { data, error } = ListArgs.safeParse({
    orchard: c.req.param('orchard'),
    limit: c.req.query('limit'),
    kind: c.req.query('kind'),
  })
  return error ? c.json(error.issues, 400) : c.json(listTrees(data))
})

app.post('/orchards/:orchard/trees', async (c) => {
  if (Number(c.req.header('Content-Length')) > 1024 * 1024) return c.body(null, 413)
  if (!c.req.header('Content-Type')?.startsWith('application/json')) return c.body(null, 415)
  const body = await c.req.json().catch(() => undefined)
  const { data, error } = PlantArgs.safeParse({ orchard: c.req.param('orchard'), body })
  return error ? c.json(error.issues, 400) : c.json(plantTree(data), 201)
})

listen(app)
