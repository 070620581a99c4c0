// Characters and sets of them, as Python's `re` writes them.

/** What `\s` stands for in ECMA-262, and what it does not, for the inside of a class. */
export const SPACE = String.raw`\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff`
export const NOT_SPACE =
  String.raw`\x00-\x08\x0e-\x1f!-\x9f\xa1-\u167f\u1681-\u1fff\u200b-\u2027\u202a-\u202e\u2030-\u205e` +
  String.raw`\u2060-\u2fff\u3001-\ufefe\uff00-\U0010ffff`

export const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, v: 11, f: 12, r: 13 }

const CATEGORIES = new Map(
  `Letter L, Cased_Letter LC, Uppercase_Letter Lu, Lowercase_Letter Ll, Titlecase_Letter Lt, Modifier_Letter Lm, Other_Letter Lo,
  Mark M, Combining_Mark M, Nonspacing_Mark Mn, Spacing_Mark Mc, Enclosing_Mark Me, Number N, Decimal_Number Nd, digit Nd,
  Letter_Number Nl, Other_Number No, Punctuation P, punct P, Connector_Punctuation Pc, Dash_Punctuation Pd, Open_Punctuation Ps,
  Close_Punctuation Pe, Initial_Punctuation Pi, Final_Punctuation Pf, Other_Punctuation Po, Symbol S, Math_Symbol Sm,
  Currency_Symbol Sc, Modifier_Symbol Sk, Other_Symbol So, Separator Z, Space_Separator Zs, Line_Separator Zl,
  Paragraph_Separator Zp, Other C, Control Cc, cntrl Cc, Format Cf, Surrogate Cs, Private_Use Co, Unassigned Cn`
    .split(',')
    .map((pair) => pair.trim().split(' ') as [string, string]),
)
const SHORT_NAMES = new Set(CATEGORIES.values())

/** `\p{name}` for the inside of a class. A general category stays, as the runtime fills it in from Python's own tables. */
export function propertyCode(name: string, isNegated: boolean): string | undefined {
  if (name === 'ASCII') return isNegated ? String.raw`\x80-\U0010ffff` : String.raw`\x00-\x7f`
  if (name === 'Any') return isNegated ? undefined : String.raw`\s\S`
  const value = name.replace(/^(?:General_Category|gc)=/, '')
  const category = SHORT_NAMES.has(value) ? value : CATEGORIES.get(value)
  return category && `\\${isNegated ? 'P' : 'p'}{${category}}`
}

/** In a class, Python keeps doubled `&`, `~` and `|` for later use. */
export function characterCode(code: number, isInClass: boolean): string {
  const character = String.fromCodePoint(code)
  if ((isInClass ? '\\[]^-&~|' : '\\[]^$.|?*+(){}').includes(character)) return `\\${character}`
  if (code >= 0x20 && code < 0x7f) return character
  const control = Object.keys(CONTROLS).find((letter) => CONTROLS[letter] === code)
  const [mark, digits] = code > 0xffff ? ['U', 8] : code > 0xff ? ['u', 4] : ['x', 2]
  return `\\${control ?? mark + code.toString(16).padStart(digits, '0')}`
}
