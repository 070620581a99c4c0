// The bench generates this package from api.yaml.
import { createApp } from 'trees_server'
import { listen, listTrees, plantTree } from './common.js'

listen(createApp({ trees: { listTrees, plantTree } }))
