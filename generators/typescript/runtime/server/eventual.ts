// Steps that wait only where there is something to wait for.
import type { Awaitable } from '../shared/objects.js'

export type Eventual<T> = T | Promise<T>

/** Goes on at once with a value that is no promise. Each `await` would cost a request a turn of the queue. */
export function after<T, U>(value: Awaitable<T>, next: (value: T) => Eventual<U>): Eventual<U> {
  return isPromised(value) ? Promise.resolve(value).then(next) : next(value)
}

/** `try` and `catch`, for work that may or may not give a promise. */
export function attempt<T>(work: () => Eventual<T>, recover: (error: unknown) => T): Eventual<T> {
  try {
    const result = work()
    return result instanceof Promise ? result.catch(recover) : result
  } catch (error) {
    return recover(error)
  }
}

function isPromised<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as Partial<PromiseLike<T>> | null | undefined)?.then === 'function'
}
