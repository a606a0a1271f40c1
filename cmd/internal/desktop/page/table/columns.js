// The dialog where each of a spreadsheet's columns is given a meaning, or ignored.

/** @import {Choice, Column, Columns, Part, Work} from "../types.js" */
import { latestOf, post } from "../api.js";
import { openDialog } from "../dialogs.js";
import { button, el, redrawRows } from "../dom.js";
import { t } from "../texts.js";

/**
 * @param {number} work its id
 * @returns {Part<Work>}
 */
export function openColumnsDialog(work) {
  const body = el("tbody");
  const head = el("tr", {}, .../** @type {const} */ (["column", "sample", "readAs"]).map((key) => el("th", { scope: "col" }, t(key))));
  const done = button("primary", () => dialog.close(), t("done"));
  const dialog = openDialog({
    title: t("columnsTitle"),
    kind: "columns",
    body: [el("p", "muted", t("columnsText")), el("table", {}, el("thead", {}, head), body)],
    buttons: [done],
  });
  done.focus();
  const fetchColumns = latestOf("columns");
  let listing = -1;

  async function load() {
    const found = /** @type {Columns | undefined} */ (await fetchColumns());
    if (!found) return;
    const choices = found.choices.sort((a, b) => a.label.localeCompare(b.label, document.documentElement.lang));
    redrawRows(body, found.columns, (column) => columnRow(work, column, choices));
  }
  load();

  /** @param {Work} next */
  function update(next) {
    if (dialog.open && next.listing !== listing) load();
    listing = next.listing;
  }
  return { element: dialog, update };
}

/**
 * @param {number} work
 * @param {Column} column
 * @param {Choice[]} choices
 */
function columnRow(work, { letter, heading, sample, key }, choices) {
  const options = [...(key ? [] : [{ code: "", label: t("notRead") }]), { code: "ignore", label: t("ignoreColumn") }, ...choices];
  const select = el("select", { class: key ? "" : "unread", "aria-label": t("readAsNamed", `${letter} ${heading}`), "data-key": `column ${letter}` },
    ...options.map(({ code, label }) => el("option", { value: code || true, selected: code === key }, label)));
  select.addEventListener("change", () => post("column", { work, letter, key: select.value || "ignore" }));
  return el("tr", {},
    el("td", { title: heading }, el("span", "letter", letter), heading), el("td", { class: "muted", title: sample }, sample), el("td", {}, select));
}
