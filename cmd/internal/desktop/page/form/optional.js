// Fields that are there on request.

/** @import {Control} from "../types.js" */
import { button, el, fill, firstInput, icon } from "../dom.js";
import { t } from "../texts.js";

/** From so many, the less common fields get headings and a search. */
const groupsFrom = 8;

/**
 * Shows the fields that are wanted from the start, and a button for each of the others, the less common ones behind one more.
 * @param {Control[]} controls
 * @param {(control: Control) => boolean} isWanted
 * @param {(control: Control) => HTMLElement} draw
 */
export function optionalFields(controls, isWanted, draw) {
  const [fields, offers, groups] = [el("div"), el("div", "offers"), el("div")];
  const search = el("input", { type: "search", placeholder: t("searchFields"), "aria-label": t("searchFields"), spellcheck: "false" });
  const all = el("div", { class: "all-fields", hidden: true }, search, groups);
  const hidden = new Set(controls);
  const usable = () => [...hidden].filter((control) => !control.unused);
  let showsAll = false;

  /** @param {Control} control */
  function show(control) {
    if (!hidden.delete(control)) return undefined;
    const added = fields.appendChild(draw(control));
    showsAll = false;
    search.value = "";
    drawOffers();
    return added;
  }

  /** @param {Control} control */
  const offer = (control) =>
    button({ class: "offer", "data-offer": control.key, "aria-label": t("addField", control.label), title: control.help },
      () => firstInput(show(control) ?? fields)?.focus(), icon("plus"), control.label);

  function drawOffers() {
    const common = usable().filter((control) => control.offered);
    const isGrouped = showsAll && usable().length >= groupsFrom;
    const more = button("offer more", () => {
      showsAll = true;
      drawOffers();
      /** @type {HTMLElement} */ (all.hidden ? offers.children[common.length] : search).focus();
    }, t("allFields"));
    const rare = usable().filter((control) => !control.offered);
    if (isGrouped) fill(offers);
    else fill(offers, ...common.map(offer), ...(showsAll ? rare.map(offer) : [rare.length > 0 && more]));
    all.hidden = !isGrouped;
    fill(groups, ...(isGrouped ? drawGroups() : []));
  }

  function drawGroups() {
    const words = search.value.trim().toLowerCase();
    const hits = usable().filter(({ label, help, group }) => `${label} ${help} ${group}`.toLowerCase().includes(words));
    hits.sort((a, b) => a.group_order - b.group_order);
    if (hits.length === 0) return [el("p", "muted", t("noField"))];
    return [...new Set(hits.map(({ group }) => group))].map((heading) =>
      el("div", {}, el("h3", {}, heading), el("div", "offers", ...hits.filter(({ group }) => group === heading).map(offer))));
  }
  search.addEventListener("input", drawOffers);
  search.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    groups.querySelector("button")?.click();
  });

  drawOffers();
  controls.filter(isWanted).forEach(show);
  return { element: el("div", {}, fields, offers, all), show };
}
