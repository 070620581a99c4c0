# Format 1 as someone who knows TypeScript would guess it. A comment names the diagnostic of its line.
ops:
  /loaves/:id: # likely-slip
    - method: GET # missing-key
      params: {fresh?: boolean} # bad-value
      res: {type: Page<Loaf>} # unknown-type
      responses:
        404: Sold out # bad-value
defs:
  Page:
    type: obj
    vars:
      items: {type: seq, item: {type: T}} # unknown-type
  Loaves: {path: defs.Page, args: {T: {path: defs.Loaf}}}
  Loaf:
    type: obj
    vars:
      name: string # bad-value
      nick?: {type: str} # likely-slip
      seeds: string[] # bad-value
      crust: {type: str?} # unknown-type
      grams: {type: int, optional: true} # unknown-key
      prices: {type: 'Record<string, number>'} # unknown-type
  Roll: {type: obj, extends: Loaf} # unknown-key
  Baked: {type: union, of: Loaf | Roll} # bad-value
