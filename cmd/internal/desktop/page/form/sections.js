// The form: what is needed first, and the rest on request.

/** @import {Control, Part, Work} from "../types.js" */
/** @import {Draft} from "./draft.js" */
import { post } from "../api.js";
import { button, el, firstInput, focusInView, icon, redraw } from "../dom.js";
import { t } from "../texts.js";
import { fileKeys } from "./entries.js";
import { field } from "./field.js";
import { radios } from "./inputs.js";
import { optionalFields } from "./optional.js";
import { isFilled, setText } from "./values.js";

/**
 * @param {Draft} draft
 * @returns {Part<Work> & {showNextSuggestion: () => void}}
 */
export function formSections(draft) {
  const isDeposit = draft.form.profile === "deposit";
  const controls = draft.form.controls.filter(({ key }) => key !== "profile" && !fileKeys.includes(key));
  const [delivery, about] = [true, false].map((is) => controls.filter(({ key }) => key.startsWith("delivery.") === is));
  /** @type {Map<string, HTMLElement>} where each field says that its value is a suggestion */
  const marks = new Map();
  /** @type {Map<string, () => void>} */
  const redrawers = new Map();

  /**
   * @param {Control} control
   * @param {string} [remark]
   */
  function draw(control, remark) {
    const element = field(control, draft.value(control.key), { feedback: draft.feedback, changed: () => draft.changed(control.key) }, remark);
    marks.set(control.key, element.children[0].appendChild(el("span", "suggested")));
    redrawers.set(control.key, () => element.replaceWith(draw(control, remark)));
    return element;
  }
  const hasValue = (/** @type {Control} */ { key }) => isFilled(draft.form.values[key]);
  const who = optionalFields(delivery, (control) => control.offered || hasValue(control),
    (control) => draw(control, control.needed || control.key === "delivery.donor" ? "" : t("optional")));
  const more = optionalFields(about.filter((control) => !control.needed), hasValue, draw);

  const element = el("div", {},
    profileSection(draft),
    !isDeposit && el("section", "card first-step",
      el("div", {}, el("h2", {}, t("inventoryFirst")), el("p", "help", t("inventoryText"))),
      button({ "data-key": "inventory" }, () => post("inventory"), icon("receipt"), t("inventory"))),
    el("section", "card", el("h2", {}, t(isDeposit ? "aboutPublication" : "aboutMaterial")), ...about.filter((control) => control.needed).map((control) => draw(control))),
    el("section", "card",
      el("div", "card-head", el("h2", {}, t(isDeposit ? "whoDelivers" : "whoGives")), isDeposit && button("small", () => post("save-organisation"), t("rememberOrganisation"))),
      who.element),
    el("section", { class: "card", "data-key": "more-details" }, el("h2", {}, t("moreDetails")), el("p", "help", t("moreDetailsText")), more.element));

  draft.redrawField = (key) => {
    redrawers.get(key)?.();
    about.filter((control) => control.key === key).forEach(more.show);
  };

  /** @type {string[]} each is emptied once, since the user may go on to fill it in */
  let emptied = [];

  /** @param {Work} work */
  function update(work) {
    for (const key of work.draft?.emptied.filter((path) => !emptied.includes(path) && isFilled(draft.value(path))) ?? []) {
      draft.form.values[key] = {};
      redrawers.get(key)?.();
    }
    emptied = work.draft?.emptied ?? [];
    for (const control of work.findings.map((finding) => draft.controlOf(finding))) {
      if (control) [who, more].forEach((section) => section.show(control));
    }
    for (const [key, mark] of marks) {
      const source = work.draft?.suggested[key] ?? "";
      redraw(mark, source, () => [source]);
    }
  }

  let turn = 0;
  function showNextSuggestion() {
    const fields = [...element.querySelectorAll(".suggested:not(:empty)")].map((mark) => mark.closest(".field"));
    const next = fields[turn % fields.length];
    turn++;
    if (next) focusInView(firstInput(next));
  }
  return { element, update, showNextSuggestion };
}

/** @param {Draft} draft */
function profileSection(draft) {
  const choices = /** @type {const} */ (["deposit", "donation"]).map((code) => ({ code, label: t(code), help: t(`${code}Text`) }));
  const value = draft.value("profile");
  const chosen = value.text || draft.form.profile; // a sheet may name an unknown one, and then neither is chosen
  const choose = (/** @type {string} */ code) => {
    setText(value, code);
    draft.changed("profile");
  };
  return el("fieldset", "profile", el("legend", "unseen", t("kindOfDelivery")), radios(choices, chosen, choose), draft.feedback.placeFor(value));
}
