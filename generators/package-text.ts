// The API's title and version, as the files of a package can hold them.

/** A version that every package manager takes. */
export function plainVersion(version: string): string {
  return /^(0|[1-9]\d{0,8})(\.(0|[1-9]\d{0,8})){2}$/.test(version) ? version : '0.0.0'
}

/** Text on one line, in which nothing is markup. */
export function markdownText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\`*_[\]<>&#|~]/g, '\\$&')
    .trim()
}
