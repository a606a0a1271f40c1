// Elements are made here, and only of text and other elements: nothing is ever parsed as markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string | Attributes} attributes or only the classes
 * @param {...Child} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(typeof attributes === "string" ? { class: attributes } : attributes)) {
    if (value !== undefined && value !== false && value !== "") element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

/**
 * @param {Element} element
 * @param {...Child} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
}

/**
 * @param {string | Attributes} attributes
 * @param {() => unknown} action
 * @param {...Child} children
 */
export function button(attributes, action, ...children) {
  const element = el("button", attributes, ...children);
  element.type = "button";
  element.addEventListener("click", () => action());
  return element;
}

/**
 * @param {keyof typeof drawings} name
 * @param {string} label
 * @param {() => unknown} action
 * @param {Attributes} [attributes]
 */
export const iconButton = (name, label, action, attributes) =>
  button({ class: "icon-button", title: label, "aria-label": label, ...attributes }, action, icon(name));

let lastID = 0;
export const newID = () => `e${++lastID}`;

/** @type {WeakMap<Element, string>} */
const drawnFrom = new WeakMap();

/**
 * Draws an element anew only if its data has changed, so that a screen reader does not repeat it.
 * @param {HTMLElement} element
 * @param {unknown} data
 * @param {() => Child[]} draw
 */
export function redraw(element, data, draw) {
  const text = JSON.stringify(data);
  if (drawnFrom.get(element) === text) return;
  drawnFrom.set(element, text);
  fill(element, ...draw());
}

/**
 * Draws a list, and leaves the rows whose data is the same where they are: a click on a row that is replaced meanwhile would be lost.
 * @template Row
 * @param {HTMLElement} list
 * @param {Row[]} rows
 * @param {(row: Row) => HTMLElement} draw
 */
export function redrawRows(list, rows, draw) {
  const old = new Map([...list.children].map((child) => [drawnFrom.get(child), child]));
  const wanted = rows.map((row) => {
    const text = JSON.stringify(row);
    const element = old.get(text) ?? draw(row);
    old.delete(text);
    drawnFrom.set(element, text);
    return element;
  });
  old.forEach((child) => child.remove());
  let next = list.firstElementChild;
  for (const element of wanted) {
    if (element === next) next = next.nextElementSibling;
    else list.insertBefore(element, next);
  }
}

/** @param {Element} within */
export const firstInput = (within) => /** @type {HTMLElement | null} */ (within.querySelector("input, textarea, select"));

/** @param {Element | null | undefined} element is given the focus, in the middle of the window */
export function focusInView(element) {
  if (!(element instanceof HTMLElement)) return;
  const fold = element.closest("details");
  if (fold) fold.open = true;
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: "center" });
}

const ring = "M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18";
const drawings = {
  back: "M15 5l-7 7 7 7",
  check: "M5 12.5l4.5 4.5L19 7.5",
  close: "M6 6l12 12M18 6L6 18",
  details: "M4 8h9m4 0h3M4 16h3m4 0h9M15 5.5v5M9 13.5v5",
  error: `${ring}M12 7.5v5.5M12 16.4v.1`,
  file: "M6 3h8l5 5v13H6zM14 3v5h5",
  folder: "M3 5.5h6.5l2 2.5H21v11H3z",
  next: "M9 5l7 7-7 7",
  note: `${ring}M12 11v5.5M12 7.6v.1`,
  plus: "M12 5v14M5 12h14",
  receipt: "M6 3h12v18l-3-2-3 2-3-2-3 2zM9.5 8h5M9.5 12h5",
  send: "M12 16V4M7 9l5-5 5 5M4 15v5h16v-5",
  star: "M12 3.5l2.6 5.5 5.9.8-4.3 4.1 1.1 5.9-5.3-2.9-5.3 2.9 1.1-5.9L3.5 9.8l5.9-.8z",
  table: "M3 5h18v14H3zM3 10h18M3 14.5h18M9 5v14",
  warning: "M12 3.5L22 20H2zM12 10v4.5M12 17.2v.1",
};

/** @param {keyof typeof drawings} name */
export function icon(name) {
  const space = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(space, "svg");
  svg.setAttribute("class", "icon");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(space, "path")).setAttribute("d", drawings[name]);
  return svg;
}
