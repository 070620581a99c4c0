export interface LineEnds {
  /** With a line break at its end, and with LF where the file has only CR. */
  readonly text: string
  /** Gives new text the line ends that most of the file has. */
  readonly toFile: (added: string) => string
  /** `keepsBreak` leaves the last line break although the file had none. */
  readonly finish: (edited: string, keepsBreak: boolean) => string
}

export function withLineEnds(original: string): LineEnds {
  const hasOnlyCr = !original.includes('\n') && original.includes('\r')
  const text = hasOnlyCr ? original.replaceAll('\r', '\n') : original
  const lineEnd = 2 * (text.match(/\r\n/g)?.length ?? 0) > (text.match(/\n/g)?.length ?? 0) ? '\r\n' : '\n'
  const isOpen = !text.endsWith('\n')
  return {
    text: isOpen ? text + lineEnd : text,
    toFile: (added) => added.replace(/\r?\n/g, lineEnd),
    finish(edited, keepsBreak) {
      const whole = isOpen && !keepsBreak ? edited.slice(0, edited.endsWith('\r\n') ? -2 : -1) : edited
      return hasOnlyCr ? whole.replaceAll('\n', '\r') : whole
    },
  }
}
