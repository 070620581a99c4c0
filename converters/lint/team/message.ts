/** The cause of what Spectral has thrown, in one line. */
export function messageOf(error: unknown): string {
  const { errors, message } = error as { errors?: readonly unknown[]; message?: string }
  return errors?.length ? errors.slice(0, 5).map(messageOf).join('; ') : (message ?? String(error)).split('\n', 1)[0]!
}
