// The bar below the work: how far it is from being ready, and the buttons that save, pack and deliver it.

/** @import {Part, Work} from "../types.js" */
/** @import {Child} from "../dom.js" */
import { checked, current, post } from "../api.js";
import { button, el, icon, redraw } from "../dom.js";
import { t } from "../texts.js";

/**
 * @param {Work} first the work as it first appears
 * @param {string} profile
 * @param {() => void} showProblem leads to the first thing that stands in the way
 * @param {Child} aside stands beside the status
 * @returns {Part<Work>}
 */
export function packBar(first, profile, showProblem, aside) {
  const status = el("div", { class: "status", role: "status" });
  const save = button({ id: "save" }, () => post("save"));
  const saveText = t(!first.table ? "save" : first.table.has_file ? "saveShared" : "saveWorkbook");

  /**
   * @param {(work: Work) => boolean} isStopped
   * @param {() => void} goOn
   */
  const unless = (isStopped, goOn) => async () => {
    await checked();
    const { work } = current();
    if (work && isStopped(work)) showProblem();
    else goOn();
  };
  const stopsPacking = (/** @type {Work} */ { errors, table }) => (errors > 0 && !table?.due) || Boolean(table && !table.each && (errors || table.faulty));
  const stopsDelivery = (/** @type {Work} */ { errors, table }) => (table ? table.due === 0 && errors + table.faulty > 0 : errors > 0);
  const isDeposit = profile === "deposit";
  const pack = button({ class: isDeposit ? "" : "primary", id: "pack", "data-key": "pack", title: "Ctrl+Enter" }, unless(stopsPacking, () => post("pack")));
  const deliver = button({ class: isDeposit ? "primary" : "", id: "deliver", "data-key": "deliver" }, unless(stopsDelivery, () => post("propose", "")), t("deliver"));
  const back = button({ class: "primary", "data-key": "to-table" }, () => post("close-row"), t("backToTable"));
  const buttons = first.is_row ? [back] : isDeposit ? [pack, deliver] : [deliver, pack];

  /** @param {Work} work */
  function update(work) {
    const { mood, text } = standing(work);
    redraw(status, [mood, text], () => {
      if (mood === "good") return [el("span", "good", icon("check"), text)];
      return [mood === "plain" ? el("span", "plain", text) : button(`quiet ${mood}`, showProblem, icon(mood), text)];
    });
    const isUnsaved = work.draft.is_unsaved;
    redraw(save, isUnsaved, () => [saveText, isUnsaved && el("span", { class: "dot", role: "img", "aria-label": t("unsaved"), title: t("unsaved") })]);
    redraw(pack, [work.table?.each], () => [t(work.table?.each ? "packEach" : "pack")]);
  }
  return { element: el("footer", "bottom-bar", status, el("div", "aside", aside), save, ...buttons), update };
}

/**
 * It is green only once the files have been opened, and nothing says that they are the wrong ones.
 * @param {Work} work
 * @returns {{mood: "plain" | "good" | "note" | "warning" | "error", text: string}}
 */
function standing({ findings, errors, table, is_checked: isChecked, is_inspected: isInspected }) {
  const missing = findings.filter((finding) => finding.is_missing && finding.severity === "error").length;
  const doubts = findings.filter((finding) => finding.holds_back).length;
  if (!isChecked) return { mood: "plain", text: t("reading") };
  if (errors > missing) return { mood: "error", text: t("toFix", errors) };
  if (missing > 0) return { mood: "note", text: t("toFillIn", missing) };
  if (table?.faulty) return { mood: "error", text: t("needAttention", table.faulty) };
  if (doubts > 0) return { mood: "warning", text: t("toWeigh", doubts) };
  if (!isInspected) return { mood: "plain", text: t("reading") };
  if (!table) return { mood: "good", text: t("ready") };
  return table.due > 0 ? { mood: "good", text: t("dueCount", table.due) } : { mood: "plain", text: t("nothingDue") };
}
