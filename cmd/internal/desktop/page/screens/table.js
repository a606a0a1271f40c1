// Several publications: a table of them, beside the values that they share.

/** @import {Finding, Form, Part, State, Work} from "../types.js" */
import { current, post } from "../api.js";
import { button, el, focusInView, redraw } from "../dom.js";
import { foldedFindings } from "../findings.js";
import { Draft } from "../form/draft.js";
import { aboutControls, DraftFields } from "../form/fields.js";
import { openTextDialog } from "../form/text.js";
import { openColumnsDialog } from "../table/columns.js";
import { rowsTable } from "../table/rows.js";
import { t } from "../texts.js";
import { packBar } from "./bar.js";
import { workBar } from "./frame.js";
import { packingSection } from "./packing.js";

/**
 * @param {Work} first the work as it first appears
 * @param {Form} form
 * @returns {Part<State>}
 */
export function tableScreen(first, form) {
  const draft = new Draft(first.id, form, () => update(current()));
  const fields = new DraftFields(draft);
  const [top, rows, packing] = [workBar(first), rowsTable(first), packingSection()];
  const bar = packBar(first, form.profile, showProblem, null);
  const problems = foldedFindings(fixButton);
  const [count, foot] = [el("h2"), el("p", "buttons")];
  /** @type {Part<Work> | undefined} */
  let columns;

  const { has_file: hasFile, is_spreadsheet: isSpreadsheet } = first.table ?? {};
  const shared = el("aside", { class: "shared", "aria-label": t("shared") },
    form.readable && el("section", {},
      el("h2", {}, t("shared")), el("p", "help", t("sharedText")),
      fields.optional(aboutControls(draft), ({ key }) => !hasFile && (key === "url" || key === "access"))),
    form.readable && el("section", {}, ...fields.whoDelivers()),
    packing.element);
  const fileButtons = hasFile && el("div", "buttons",
    isSpreadsheet && button({ class: "small", "data-key": "columns" }, showColumns, t("columns")),
    button({ class: "small", "data-key": "open-list" }, () => post("open-list"), t(isSpreadsheet ? "openList" : "openSheet")),
    button({ class: "small", "data-key": "read-again" }, () => post("recheck"), t("readAgain")));
  const element = el("div", "screen many", top.element, shared,
    el("main", { "aria-label": t("publications") }, problems.element, el("section", "card", el("div", "card-head", count, fileButtons), rows.element, foot)),
    bar.element);

  function showColumns() {
    columns = openColumnsDialog(first.id);
  }

  /** @param {Finding} finding */
  function fixButton({ code, severity, in_sheet: inSheet }) {
    if (isSpreadsheet && /column|head/.test(code) && !inSheet) return button("small", showColumns, t("columns"));
    return inSheet && severity !== "note" && button("small", () => openTextDialog(first.id), t("editAsText"));
  }

  function showProblem() {
    draft.feedback.revealMissing();
    const fault = shared.querySelector("[aria-invalid]") ?? (problems.element.querySelector(".finding.error") && problems.element);
    if (fault) focusInView(fault);
    else rows.showFaulty();
  }

  /** @param {State} state */
  function update({ work }) {
    if (work?.id !== first.id || !work.table) return;
    const { table } = work;
    fields.update(work);
    problems.update(draft.feedback.show(work.findings));
    redraw(count, [work.is_checked, table.count], () => [work.is_checked ? t("publicationCount", table.count) : t("reading")]);
    const mayBePublication = table.is_spreadsheet && work.is_checked && table.due === 0 && work.errors + table.faulty > 0;
    redraw(foot, [mayBePublication, table.count], () => [
      mayBePublication && button(table.count > 0 ? "quiet small" : "", () => post("open-as-files"), t("packAsFile")),
    ]);
    [top, rows, packing, columns].forEach((part) => part?.update(work));
    if (!draft.feedback.isTyping()) bar.update(work);
  }
  return { element, update };
}
