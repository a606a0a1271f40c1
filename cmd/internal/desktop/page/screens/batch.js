// Several publications that are described already, most often in a spreadsheet.

/** @import {Batch, Part, State, Work} from "../types.js" */
import { post } from "../api.js";
import { button, el, redraw } from "../dom.js";
import { findingList } from "../findings.js";
import { t } from "../texts.js";
import { packBar, workBar } from "./frame.js";
import { packingSection } from "./packing.js";

/**
 * @param {Work} first the work as it first appears
 * @returns {Part<State>}
 */
export function batchScreen(first) {
  const [problems, list, packing] = [el("section", { class: "card", tabindex: -1 }), el("section", "card"), packingSection()];
  const bar = packBar(() => problems.focus(), null, button("", () => post("recheck"), t("readAgain")));
  const element = el("div", "screen batch", workBar(first), el("main", {}, el("div", "column", problems, list, packing.element)), bar.element);

  /** @param {State} state */
  function update({ work }) {
    if (!work?.batch) return;
    const { batch, findings, errors } = work;
    redraw(problems, [findings, batch.count], () => [
      errors > 0 && el("h2", {}, t("toFix", errors)),
      errors > 0 && el("p", "help", t("fixBatch")),
      findingList(findings),
      errors > 0 && batch.is_spreadsheet && el("p", "buttons", button(batch.count > 0 ? "quiet small" : "", () => post("open-as-files"), t("packAsFile"))),
    ]);
    redraw(list, [batch.publications, work.size], () => (batch.count > 0 ? publications(work, batch) : []));
    packing.update(work);
    bar.update(work);
  }
  return { element, update };
}

/**
 * @param {Work} work
 * @param {Batch} batch
 */
function publications(work, batch) {
  const rows = batch.publications.map(({ title, files, size }) =>
    el("tr", {}, el("td", title ? "" : "muted", title || t("untitled")), el("td", "number", files.toLocaleString(document.documentElement.lang)), el("td", "number", size)));
  return [
    el("h2", {}, t("publicationCount", batch.count)),
    el("p", "help", `${t("fileCount", work.files)} · ${work.size}`),
    el("div", { class: "table", tabindex: 0, role: "group", "aria-label": t("publications") },
      el("table", {},
        el("thead", {}, el("tr", {}, el("th", {}, t("title")), el("th", "number", t("files")), el("th", "number", t("size")))),
        el("tbody", {}, ...rows))),
    batch.count > rows.length && el("p", "muted", t("andMore", batch.count - rows.length)),
  ];
}
