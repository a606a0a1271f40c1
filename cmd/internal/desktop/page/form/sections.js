// The form: what is needed first, and the rest on request.

/** @import {Part, Work} from "../types.js" */
/** @import {Draft} from "./draft.js" */
import { post } from "../api.js";
import { button, el, firstInput, focusInView, icon } from "../dom.js";
import { t } from "../texts.js";
import { aboutControls, DraftFields } from "./fields.js";
import { radios } from "./inputs.js";
import { setText } from "./values.js";

/**
 * @param {Draft} draft
 * @returns {Part<Work> & {showNextSuggestion: () => void}}
 */
export function formSections(draft) {
  const isDeposit = draft.form.profile === "deposit";
  const about = aboutControls(draft);
  const fields = new DraftFields(draft);
  const element = el("div", {},
    profileSection(draft),
    !isDeposit && el("section", "card first-step",
      el("div", {}, el("h2", {}, t("inventoryFirst")), el("p", "help", t("inventoryText"))),
      button({ "data-key": "inventory" }, () => post("inventory"), icon("receipt"), t("inventory"))),
    el("section", "card",
      el("h2", {}, t(isDeposit ? "aboutPublication" : "aboutMaterial")), ...about.filter((control) => control.needed).map((control) => fields.draw(control))),
    el("section", "card", ...fields.whoDelivers()),
    el("section", { class: "card", "data-key": "more-details" },
      el("h2", {}, t("moreDetails")), el("p", "help", t("moreDetailsText")), fields.optional(about.filter((control) => !control.needed))));

  let turn = 0;
  function showNextSuggestion() {
    const marked = [...element.querySelectorAll(".suggested:not(:empty)")].map((mark) => mark.closest(".field"));
    const next = marked[turn % marked.length];
    turn++;
    if (next) focusInView(firstInput(next));
  }
  return { element, update: (work) => fields.update(work), showNextSuggestion };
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
