// The inputs that hold a single text.

/** @import {Choice, Control} from "../types.js" */
import { el, newID } from "../dom.js";
import { t } from "../texts.js";

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * @param {(Choice & {help?: string})[]} choices
 * @param {string} chosen
 * @param {(code: string) => void} choose
 */
export function radios(choices, chosen, choose) {
  const name = newID();
  return el("div", choices[0].help ? "radio-cards" : "radios", ...choices.map(({ code, label, help }) => {
    const input = el("input", { type: "radio", name, value: code, checked: code === chosen, "data-key": code });
    input.addEventListener("change", () => choose(code));
    return el("label", {}, input, el("span", {}, el("span", "choice", capitalised(label)), help && el("span", "help", help)));
  }));
}

/**
 * @param {Control} control
 * @param {string} text
 * @param {(text: string) => void} change
 * @param {Record<string, string | undefined>} aria
 * @returns {HTMLElement}
 */
export function inputFor(control, text, change, aria) {
  const { choices, kind, example } = control;
  if (choices && (!kind || kind === "yes-no")) {
    return control.needed && choices.length <= 3
      ? el("div", { role: "radiogroup", ...aria }, radios(choices, text, change))
      : select(choices, text, change, aria);
  }
  const isProse = kind === "paragraphs";
  const attributes = { ...aria, placeholder: t("example", example), autocomplete: "off", autocorrect: "off", spellcheck: String(isProse) };
  // A one-line input would run the lines together.
  const input = isProse || text.trim().includes("\n") ? el("textarea", { ...attributes, rows: 3 }) : el("input", attributes);
  input.value = choices?.find(({ code }) => code === text)?.label ?? text;
  input.addEventListener("input", () => change(input.value));
  if (!choices) return input;
  const list = el("datalist", { id: newID() }, ...choices.map(({ label }) => el("option", { value: label })));
  input.setAttribute("list", list.id);
  return el("div", {}, input, list);
}

/**
 * @param {Choice[]} choices
 * @param {string} text
 * @param {(text: string) => void} change
 * @param {Record<string, string | undefined>} aria
 */
function select(choices, text, change, aria) {
  const isKnown = !text || choices.some(({ code }) => code === text);
  const options = [{ code: "", label: t("choose") }, ...choices, ...(isKnown ? [] : [{ code: text, label: text }])];
  const element = el("select", aria, ...options.map(({ code, label }) => el("option", { value: code || true }, capitalised(label))));
  element.value = text;
  element.addEventListener("change", () => change(element.value));
  return element;
}
