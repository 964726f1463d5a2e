// All text enters the page through these, as text nodes; nothing is ever parsed as markup.

/**
 * @template {HTMLElement} T
 * @param {string} id @param {new () => T} type
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no element "${id}"`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} className @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** @param {string} className @param {Node | string} content @param {() => void} action */
export function button(className, content, action) {
  const made = element("button", className, content);
  made.addEventListener("click", action);
  return made;
}

/**
 * Replaces an element's content. If that held the keyboard's focus, the element takes it over, so
 * that Tab goes on from there.
 * @param {string} id @param {...(Node | string)} children
 */
export function fill(id, ...children) {
  const parent = find(id, HTMLElement);
  const hadFocus = parent.contains(document.activeElement);
  parent.replaceChildren(...children);
  if (hadFocus) {
    parent.tabIndex = -1;
    parent.focus({ preventScroll: true });
  }
}
