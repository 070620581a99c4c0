/** @typedef {Node | string | false | undefined} Child */

/**
 * Makes an element. A string among its children is always text.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Child | Child[])[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties)
  for (const child of children.flat()) if (child) made.append(child)
  return made
}

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id))
}

/**
 * @param {string | undefined} text
 * @returns {Child}
 */
export function prose(text) {
  return text && element('p', { className: 'prose' }, text)
}

/**
 * @param {string} text
 * @returns {HTMLElement}
 */
export function quiet(text) {
  return element('span', { className: 'quiet' }, text)
}

/**
 * A box that can be scrolled from the keyboard.
 * @param {string} text
 * @returns {HTMLElement}
 */
export function codeBlock(text) {
  return element('pre', { tabIndex: 0 }, text)
}

/**
 * A part that is made when it is first opened, so that recursion ends.
 * @param {Child[]} summary
 * @param {() => Child[]} make
 * @param {boolean} isOpen
 * @returns {HTMLDetailsElement}
 */
export function fold(summary, make, isOpen = false) {
  const details = element('details', { open: isOpen }, element('summary', {}, summary))
  const fill = () => details.append(element('div', { className: 'inside' }, make()))
  if (isOpen) fill()
  else details.addEventListener('toggle', fill, { once: true })
  return details
}

/**
 * @param {Child[]} caption
 * @param {HTMLElement} control
 * @returns {HTMLElement}
 */
export function labelled(caption, control) {
  return element('label', {}, caption, control)
}

/**
 * @param {string[]} values
 * @returns {HTMLSelectElement}
 */
export function selectOf(values) {
  return element(
    'select',
    {},
    values.map((value) => element('option', { value }, value)),
  )
}

/**
 * @param {string} method
 * @returns {HTMLElement}
 */
export function methodBadge(method) {
  const colour = method === 'DELETE' ? 'red' : method === 'POST' ? 'green' : method.startsWith('P') ? 'amber' : 'blue'
  return element('span', { className: `method ${colour}` }, method)
}

/**
 * @param {string} status
 * @returns {HTMLElement}
 */
export function statusBadge(status) {
  return element('strong', { className: status.startsWith('2') ? 'green' : /^[45]/.test(status) ? 'red' : 'amber' }, status)
}

/**
 * @param {unknown} error
 * @returns {HTMLElement}
 */
export function errorNote(error) {
  return element('p', { className: 'red', role: 'alert' }, error instanceof Error ? error.message : String(error))
}
