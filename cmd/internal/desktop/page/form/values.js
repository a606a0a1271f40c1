// A value is a text, a list or a group. The form changes values in place, and the handler ignores their empty parts.

/** @import {Value} from "../types.js" */

/**
 * All the texts in a value. It has several only where a sheet holds a list in place of a text.
 * @param {Value | null | undefined} value
 * @returns {string}
 */
export function textOf(value) {
  const parts = [...(value?.items ?? []), ...Object.values(value?.keys ?? {})];
  return value?.text || parts.map(textOf).filter(Boolean).join(", ");
}

/**
 * @param {Value | null | undefined} value
 * @returns {boolean}
 */
export function isFilled(value) {
  return Boolean(value?.text?.trim() || value?.items?.some(isFilled) || Object.values(value?.keys ?? {}).some(isFilled));
}

/**
 * A group's value for a key, which is made if need be.
 * @param {Value} group
 * @param {string} key
 */
export function inner(group, key) {
  group.keys ??= {};
  return (group.keys[key] ??= {});
}

/** @param {Value} list */
export const itemsOf = (list) => (list.items ??= []);

/**
 * @param {Value} value
 * @param {string} text
 */
export function setText(value, text) {
  delete value.items;
  delete value.keys;
  value.text = text;
}

/**
 * Follows the rest of a finding's path, such as "[1].title", as far as it leads.
 * @param {Value} value
 * @param {string} path
 */
export function valuesAlong(value, path) {
  const found = [value];
  for (const [, index, key] of path.matchAll(/\[(\d+)\]|\.([^.[]+)/g)) {
    // The sheet has only the items that are filled in.
    const next = index ? found[0].items?.filter(isFilled)[Number(index)] : found[0].keys?.[key];
    if (!next) break;
    found.unshift(next);
  }
  return found; // the innermost first
}
