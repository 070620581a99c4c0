import { fork } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'

/** Hands each job to a child process that runs `script` and answers with one message. `take` gets the answers as they come. */
export async function inWorkers(script: URL, jobs: readonly object[], take: (answer: never) => void): Promise<void> {
  const queue = [...jobs]
  let done = 0
  const work = async (_: unknown, index: number): Promise<void> => {
    const child = fork(script, { env: { ...process.env, WORKER: String(index) } })
    let job: object | undefined
    child.on('exit', () => {
      if (!job) return
      console.error(`The process died on ${JSON.stringify(job).slice(0, 200)}`)
      process.exit(1)
    })
    while ((job = queue.shift())) {
      child.send(job)
      take(((await once(child, 'message')) as [never])[0])
      showProgress(++done, jobs.length)
    }
    child.disconnect()
  }
  await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work))
}

function showProgress(done: number, total: number): void {
  if (process.stderr.isTTY) process.stderr.write(done === total ? '\r\x1b[K' : `\r${done} of ${total}`)
  else if (done % Math.ceil(total / 10) === 0) console.error(`${done} of ${total}`)
}
