// Thumbnails are fetched as they come into view, two at a time, so that they never hold up the typing.

import { address, current } from "./api.js";
import { el } from "./dom.js";

const atATime = 2;

/** @type {Map<string, HTMLImageElement | null>} by address; null for a file that has none */
const fetched = new Map();
let fetchedFor = 0;
/** @type {Set<HTMLElement>} */
const inView = new Set();
let underWay = 0;

const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) inView.add(/** @type {HTMLElement} */ (target));
    else inView.delete(/** @type {HTMLElement} */ (target));
    if (!target.isConnected) observer.unobserve(target);
  }
  fetchNext();
});

function fetchNext() {
  for (const next of inView) {
    if (underWay === atATime) return;
    inView.delete(next);
    observer.unobserve(next);
    if (next.isConnected) load(next, next.dataset.source ?? "");
  }
}

/**
 * @param {HTMLElement} element
 * @param {string} source
 */
async function load(element, source) {
  underWay++;
  const picture = el("img", { src: source, alt: true, draggable: "false" });
  const isLoaded = await new Promise((resume) => {
    picture.addEventListener("load", () => resume(true));
    picture.addEventListener("error", () => resume(false));
  });
  fetched.set(source, isLoaded ? picture : null);
  if (isLoaded) element.replaceChildren(picture);
  underWay--;
  fetchNext();
}

/**
 * A small picture of a file, or the file's ending until there is one.
 * @param {string} name
 * @param {Record<string, string> | false} query which picture to ask for, if any
 */
export function tile(name, query) {
  const element = el("span", { class: "tile", "aria-hidden": "true" }, /\.(\w{1,4})$/.exec(name)?.[1]);
  if (!query) return element;
  const work = current().work?.id ?? 0;
  if (work !== fetchedFor) fetched.clear();
  fetchedFor = work;
  const source = address("picture", { ...query, work: String(work) });
  const known = fetched.get(source);
  if (known) element.replaceChildren(known);
  if (known === undefined) {
    element.dataset.source = source;
    observer.observe(element);
  }
  return element;
}
