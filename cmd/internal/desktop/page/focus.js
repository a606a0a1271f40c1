// When the element that has the focus is redrawn or hidden, a browser drops the focus, and the next Tab starts from the top.

const stops = "button, input, select, textarea, summary, [tabindex]";

/** @typedef {{key: string | undefined, way: {parent: Element, index: number}[]}} Place where the focus was; the way leads outwards */

/** @type {WeakMap<Element, Place>} by dialog, or by the body for the screen */
const lastPlaces = new WeakMap();

/** @param {Element} element */
function placeOf(element) {
  const way = [];
  for (let child = element; child.parentElement; child = child.parentElement) {
    way.push({ parent: child.parentElement, index: [...child.parentElement.children].indexOf(child) });
  }
  return { key: element.getAttribute("data-key") ?? undefined, way };
}

/** @param {Element} element */
function tryFocus(element) {
  /** @type {HTMLElement} */ (element).focus({ preventScroll: true });
  return document.activeElement === element;
}

/** Gives the focus to the element with the same data-key, or else to the nearest that can take it. */
function restoreFocus() {
  const active = document.activeElement;
  if (active && active !== document.body && active.getClientRects().length > 0) return;
  const scope = [...document.querySelectorAll("dialog[open]")].pop() ?? document.body;
  const place = lastPlaces.get(scope);
  if (!place) return;
  if (place.key && [...scope.querySelectorAll(`[data-key="${CSS.escape(place.key)}"]`)].some(tryFocus)) return;
  for (const { parent, index } of place.way.filter((step) => scope.contains(step.parent))) {
    const children = [...parent.children];
    const nearestFirst = [...children.slice(index), ...children.slice(0, index).reverse()];
    const stopsIn = (/** @type {Element} */ child) => [...child.querySelectorAll("[data-lead]"), child, ...child.querySelectorAll(stops)];
    if (nearestFirst.some((child) => stopsIn(child).some(tryFocus))) return;
  }
}

export function keepFocus() {
  addEventListener("focusin", ({ target }) => {
    if (target instanceof Element) lastPlaces.set(target.closest("dialog") ?? document.body, placeOf(target));
  });
  // A click on plain text gives the focus away on purpose.
  addEventListener("mousedown", ({ target }) => {
    if (target instanceof Element && !target.closest(`${stops}, label`)) lastPlaces.delete(target.closest("dialog") ?? document.body);
  });
  new MutationObserver(restoreFocus).observe(document.body, { childList: true, subtree: true, attributeFilter: ["hidden", "open"] });
}

/**
 * Makes a long list one stop for Tab, and lets the arrow keys move between its rows' data-lead buttons.
 * @param {HTMLElement} rows
 * @returns {() => void} to be called when the rows have been drawn
 */
export function followArrowKeys(rows) {
  /** @param {Element | null | undefined} row */
  function makeCurrent(row) {
    rows.querySelectorAll("button, input").forEach((stop) => stop.setAttribute("tabindex", row?.contains(stop) ? "0" : "-1"));
  }
  const leading = () => [...rows.children].filter((row) => row.querySelector("[data-lead]"));
  const focusedRow = () => [...rows.children].find((row) => row.contains(document.activeElement));
  rows.addEventListener("focusin", () => makeCurrent(focusedRow()));
  rows.addEventListener("keydown", (event) => {
    const row = focusedRow();
    const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling, Home: leading()[0], End: rows.lastElementChild }[event.key];
    if (!next) return;
    event.preventDefault();
    /** @type {HTMLElement | null} */ (next.querySelector("[data-lead]"))?.focus();
  });
  return () => rows.querySelector('[tabindex="0"]') || makeCurrent(focusedRow() ?? leading()[0]);
}
