/** Whether a value passes. It is undefined where that cannot be known, or where validators disagree. */
export type Verdict = boolean | undefined

export function both(a: Verdict, b: Verdict): Verdict {
  return a === false || b === false ? false : a && b
}

export function not(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict
}

export function every<T>(items: Iterable<T>, judge: (item: T) => Verdict): Verdict {
  let verdict: Verdict = true
  for (const item of items) if ((verdict = both(verdict, judge(item))) === false) break
  return verdict
}

/** Whether the number of verdicts that are true lies within bounds. */
export function countWithin(verdicts: readonly Verdict[], min: number, max: number): Verdict {
  const least = verdicts.filter((verdict) => verdict === true).length
  const most = verdicts.filter((verdict) => verdict !== false).length
  if (most < min || least > max || min > max) return false
  return (least >= min && most <= max) || undefined
}
