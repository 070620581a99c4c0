const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Lets synchronous work finish before a signal ends the process. Node holds a signal back while a listener waits for it. */
export async function uninterrupted<T>(work: () => T): Promise<T> {
  let received: NodeJS.Signals | undefined
  const hold = (signal: NodeJS.Signals): void => {
    received ??= signal
  }
  for (const signal of ENDING_SIGNALS) process.on(signal, hold)
  try {
    return work()
  } finally {
    // The event loop looks for signals once in each turn, and may be past that in this one.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)))
    for (const signal of ENDING_SIGNALS) process.off(signal, hold)
    if (received) process.kill(process.pid, received)
  }
}
