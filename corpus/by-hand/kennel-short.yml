# Format 2 as someone who knows TypeScript would guess it. A comment names the diagnostic of its line.
trust: 2
ops:
  GET/dogs: # bad-value
    res: Page<Dog>
  GET /stays:
    query: # unknown-key
      from?: Date
    res: Pair<Stay, Dog, Owner> # surplus-arg
  POST /stays:
    body: Stay # unknown-key
    res: {id: string, price: number} # unknown-key
  DELETE /stays/{id}:
    res: void # dangling-path
defs:
  Page<T>:
    vars:
      items: seq<T>
      next: string | undefined # dangling-path
  Pair<A, B>: {vars: {first: A, second: B}}
  Result:
    vars:
      value: T # dangling-path
  Owner:
    name: string # unknown-key
    phone?: string
  Dog:
    vars:
      owner: Owner? # bad-type
      size: small | large # dangling-path
      tricks: string[] # bad-type
      friends: [Dog] # bad-value
      jabs: Record<string, Date> # dangling-path
      notes: any # dangling-path
      meals: {type: map<str, int>, description: Grams by hour.} # torn-text
  Puppy extends Dog: # likely-slip
    vars: {weeks: int}
  Stay: Dog & Owner # bad-type
  Booked: Result<Stay>
