// Fields that are there on request.

/** @import {Control} from "../types.js" */
import { button, el, fill, firstInput, icon } from "../dom.js";
import { t } from "../texts.js";

/**
 * Shows the fields that are wanted from the start, and a button for each of the others, the less common ones behind one more.
 * @param {Control[]} controls
 * @param {(control: Control) => boolean} isWanted
 * @param {(control: Control) => HTMLElement} draw
 */
export function optionalFields(controls, isWanted, draw) {
  const [fields, offers] = [el("div"), el("div", "offers")];
  const hidden = new Set(controls);
  let showsAll = false;

  /** @param {Control} control */
  function show(control) {
    if (!hidden.delete(control)) return undefined;
    const added = fields.appendChild(draw(control));
    drawOffers();
    return added;
  }

  function drawOffers() {
    const usable = [...hidden].filter((control) => !control.unused);
    const [common, rare] = [usable.filter((control) => control.offered), usable.filter((control) => !control.offered)];
    rare.sort((a, b) => a.label.localeCompare(b.label, document.documentElement.lang));
    const buttons = (showsAll ? [...common, ...rare] : common).map((control) =>
      button({ class: "offer", "data-offer": control.key, "aria-label": t("addField", control.label), title: control.help },
        () => firstInput(show(control) ?? fields)?.focus(), icon("plus"), control.label));
    const more = button("offer more", () => {
      showsAll = true;
      drawOffers();
      /** @type {HTMLElement} */ (offers.children[common.length]).focus();
    }, t("allFields"));
    fill(offers, ...buttons, !showsAll && rare.length > 0 && more);
  }

  drawOffers();
  controls.filter(isWanted).forEach(show);
  return { element: el("div", {}, fields, offers), show };
}
