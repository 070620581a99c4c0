import { quote, warning } from './entry.ts'

/** What the validation of generated code leaves out. */
export const GENERATE_CHECKS = {
  'not-checked': warning((keyword: string, value: string, cause: string) => [
    `The generated code does not check the ${keyword} ${quote(value)}, since ${cause}.`,
    'Correct it in the description, or check the value in your own code.',
  ]),
} as const
