// A field of the form: its label, its help, and inputs for its texts, lists and groups.

/** @import {Control, Value} from "../types.js" */
/** @import {Feedback} from "./feedback.js" */
import { el, fill, firstInput, iconButton, newID } from "../dom.js";
import { t } from "../texts.js";
import { inputFor } from "./inputs.js";
import { inner, isFilled, itemsOf, setText, textOf } from "./values.js";

/** @typedef {{feedback: Feedback, changed: () => void}} Owner who is told of changes */
/** @typedef {Record<string, string | undefined>} Aria */

/**
 * @param {Control} control
 * @param {Value} value
 * @param {Owner} owner
 * @param {string} [remark] after the label
 */
export function field(control, value, owner, remark) {
  const label = el("span", { class: "label", id: newID() }, control.label);
  const help = el("p", { class: "help", id: newID() }, control.help);
  const aria = { "aria-labelledby": label.id, "aria-describedby": help.id, "aria-required": control.needed ? "true" : undefined };
  const element = el("div", { class: "field", "data-field": control.key },
    el("div", "label-line", label, remark && el("span", "remark", remark)), help, inputs(control, value, owner, aria), owner.feedback.placeFor(value));
  label.addEventListener("click", () => firstInput(element)?.focus());
  return element;
}

/**
 * @param {Control} control
 * @param {Value} value
 * @param {Owner} owner
 * @param {Aria} aria
 * @returns {HTMLElement}
 */
function inputs(control, value, owner, aria) {
  return control.many ? list(control, value, owner, aria) : one(control, value, owner, aria);
}

/**
 * @param {Control} control
 * @param {Value} value
 * @param {Owner} owner
 * @param {Aria} aria
 */
function list(control, value, owner, aria) {
  const [element, items] = [el("div", "items"), itemsOf(value)];
  /** @param {Value} [focus] */
  function draw(focus) {
    if (items.length === 0) items.push({});
    const rows = items.map((item, i) => {
      const remove = iconButton("close", t("remove", control.label), () => {
        items.splice(i, 1);
        owner.changed();
        draw(items[Math.max(i - 1, 0)]);
      });
      const add = iconButton("plus", t("addAnother", control.label), () => {
        items.splice(i + 1, 0, {});
        draw(items[i + 1]);
      });
      return el("div", "item", one(control, item, owner, aria, ...(items.length > 1 ? [remove, add] : [add])), owner.feedback.placeFor(item));
    });
    fill(element, ...rows);
    if (!focus) return;
    firstInput(rows[items.indexOf(focus)])?.focus();
    owner.feedback.refresh();
  }
  draw();
  return element;
}

/**
 * @param {Control} control
 * @param {Value} value
 * @param {Owner} owner
 * @param {Aria} aria
 * @param {...HTMLElement} buttons
 * @returns {HTMLElement}
 */
function one(control, value, owner, aria, ...buttons) {
  if (control.fields) return group(control, value, owner, aria, buttons);
  const change = (/** @type {string} */ text) => {
    setText(value, text);
    owner.feedback.noteTyping();
    owner.changed();
  };
  return el("div", "row", inputFor(control, textOf(value), change, aria), ...buttons);
}

/**
 * A group shows the one value that most people need, and the rest on request.
 * @param {Control} control
 * @param {Value} value
 * @param {Owner} owner
 * @param {Aria} aria
 * @param {HTMLElement[]} buttons
 */
function group(control, value, owner, aria, buttons) {
  const hasValue = (/** @type {Control} */ { key }) => isFilled(value.keys?.[key]);
  const fields = (control.fields ?? []).filter((part) => !part.unused || hasValue(part));
  const named = { role: "group", "aria-labelledby": aria["aria-labelledby"] };
  const fieldsOf = (/** @type {Control[]} */ parts) => parts.map((part) => field(part, inner(value, part.key), owner));
  if (fields.length > 1 && fields.every((part) => part.offered)) {
    return el("div", { class: "side-by-side", ...named }, ...fieldsOf(fields.map((part) => ({ ...part, needed: part.needed && control.needed }))));
  }

  const lead = fields.find((part) => hasValue(part) && !part.many && !part.choices) ?? fields[0];
  const rest = fields.filter((part) => part !== lead);
  const details = el("div", { class: "details", id: newID(), ...named });
  const toggle = iconButton("details", t("details", control.label), () => {
    showDetails(details.childElementCount === 0);
    owner.feedback.refresh();
  });
  /** @param {boolean} isOpen */
  function showDetails(isOpen) {
    toggle.setAttribute("aria-expanded", String(isOpen));
    toggle.classList.toggle("holds", rest.some(hasValue));
    fill(details, ...fieldsOf(isOpen ? rest : []));
  }
  toggle.setAttribute("aria-controls", details.id);
  showDetails(!hasValue(lead) && rest.some(hasValue));
  const example = lead === fields[0] ? control.example : lead.example;
  return el("div", {}, one({ ...lead, example }, inner(value, lead.key), owner, aria, ...(rest.length > 0 ? [toggle] : []), ...buttons), details);
}
