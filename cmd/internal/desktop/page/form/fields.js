// A draft's fields, each with the mark that says where a suggested value is from.

/** @import {Control, Work} from "../types.js" */
/** @import {Draft} from "./draft.js" */
import { post } from "../api.js";
import { button, el, redraw } from "../dom.js";
import { t } from "../texts.js";
import { fileKeys } from "./entries.js";
import { field } from "./field.js";
import { optionalFields } from "./optional.js";
import { isFilled } from "./values.js";

/** @param {Control} control */
const isOfDelivery = ({ key }) => key.startsWith("delivery.");

/**
 * The controls that describe the material itself.
 * @param {Draft} draft
 */
export const aboutControls = (draft) =>
  draft.form.controls.filter((control) => control.key !== "profile" && !fileKeys.includes(control.key) && !isOfDelivery(control));

export class DraftFields {
  /** @param {Draft} draft */
  constructor(draft) {
    this.draft = draft;
    /** @type {Map<string, HTMLElement>} */
    this.marks = new Map();
    /** @type {Map<string, () => void>} */
    this.redrawers = new Map();
    /** @type {((control: Control) => void)[]} each shows a field that was there only on request */
    this.revealers = [];
    /** @type {string[]} each is emptied once, since the user may go on to fill it in */
    this.emptied = [];
    draft.redrawField = (key) => {
      this.redrawers.get(key)?.();
      this.reveal(draft.form.controls.find((control) => control.key === key));
    };
  }

  /**
   * @param {Control} control
   * @param {string} [remark]
   */
  draw(control, remark) {
    const { draft } = this;
    const element = field(control, draft.value(control.key), { feedback: draft.feedback, changed: () => draft.changed(control.key) }, remark);
    this.marks.set(control.key, element.children[0].appendChild(el("span", "suggested")));
    this.redrawers.set(control.key, () => element.replaceWith(this.draw(control, remark)));
    return element;
  }

  /**
   * Shows those that have a value or are wanted, and offers the rest.
   * @param {Control[]} controls
   * @param {(control: Control) => boolean | undefined} [isWanted]
   * @param {(control: Control) => string} [remark]
   */
  optional(controls, isWanted, remark) {
    const isShown = (/** @type {Control} */ control) => isWanted?.(control) || isFilled(this.draft.form.values[control.key]);
    const { element, show } = optionalFields(controls, isShown, (control) => this.draw(control, remark?.(control)));
    this.revealers.push(show);
    return element;
  }

  whoDelivers() {
    const isDeposit = this.draft.form.profile === "deposit";
    const remark = (/** @type {Control} */ { needed, key }) => (needed || key === "delivery.donor" ? "" : t("optional"));
    return [
      el("div", "card-head",
        el("h2", {}, t(isDeposit ? "whoDelivers" : "whoGives")), isDeposit && button("small", () => post("save-organisation"), t("rememberOrganisation"))),
      this.optional(this.draft.form.controls.filter(isOfDelivery), (control) => control.offered, remark),
    ];
  }

  /** @param {Control | undefined} control */
  reveal(control) {
    if (control) this.revealers.forEach((show) => show(control));
  }

  /** @param {Work} work */
  update({ draft: { emptied, suggested }, findings }) {
    const { draft } = this;
    for (const key of emptied.filter((path) => !this.emptied.includes(path) && isFilled(draft.value(path)))) {
      draft.form.values[key] = {};
      this.redrawers.get(key)?.();
    }
    this.emptied = emptied;
    findings.forEach((finding) => this.reveal(draft.controlOf(finding)));
    for (const [key, mark] of this.marks) {
      const source = suggested[key] ?? "";
      redraw(mark, source, () => [source]);
    }
  }
}
