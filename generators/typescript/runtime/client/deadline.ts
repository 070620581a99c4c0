// Ends a call when its time is up or its caller cancels it.

/** Timers cannot wait longer. */
const MAX_DELAY = 2 ** 31 - 1

export class Deadline {
  readonly #controller = new AbortController()
  readonly #caller: AbortSignal | undefined
  readonly #timer: ReturnType<typeof setTimeout> | undefined
  readonly #end: number = Infinity
  readonly #cancel = (): void => this.#controller.abort(this.#caller?.reason)

  constructor(operation: string, timeout: number, caller: AbortSignal | undefined) {
    caller?.throwIfAborted()
    caller?.addEventListener('abort', this.#cancel)
    this.#caller = caller
    if (timeout > 0 && timeout <= MAX_DELAY) {
      const expire = (): void => this.#controller.abort(new DOMException(`${operation} took over ${timeout} ms.`, 'TimeoutError'))
      this.#timer = setTimeout(expire, timeout)
      this.#end = Date.now() + timeout
    }
  }

  get signal(): AbortSignal {
    return this.#controller.signal
  }

  /** In milliseconds. */
  get remaining(): number {
    return this.#end - Date.now()
  }

  /** Waits for some work, but not past the end of the call, even if the work heeds no signal. */
  race<T>(work: Promise<T>): Promise<T> {
    const { signal } = this
    return new Promise((resolve, reject) => {
      const stop = (): void => reject(signal.reason)
      if (signal.aborted) stop()
      signal.addEventListener('abort', stop)
      void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop))
    })
  }

  async sleep(milliseconds: number): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    await this.race(new Promise((resolve) => (timer = setTimeout(resolve, milliseconds)))).finally(() => clearTimeout(timer))
  }

  /** From now on, only the caller can end the call. */
  stopClock(): void {
    clearTimeout(this.#timer)
  }

  release(): void {
    this.stopClock()
    this.#caller?.removeEventListener('abort', this.#cancel)
  }
}
