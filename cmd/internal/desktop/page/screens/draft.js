// One publication: its files beside the form that describes it.

/** @import {Finding, Form, Part, State, Work} from "../types.js" */
import { current } from "../api.js";
import { button, el, focusInView, redraw } from "../dom.js";
import { findingList } from "../findings.js";
import { Draft } from "../form/draft.js";
import { fileKeys } from "../form/entries.js";
import { filesPane } from "../form/files.js";
import { formSections } from "../form/sections.js";
import { openTextDialog } from "../form/text.js";
import { t } from "../texts.js";
import { packBar } from "./bar.js";
import { workBar } from "./frame.js";
import { packingSection } from "./packing.js";

/**
 * @param {Work} first the work as it first appears
 * @param {Form} form
 * @returns {Part<State>}
 */
export function draftScreen(first, form) {
  const draft = new Draft(first.id, form, () => update(current()));
  const [files, sections, packing] = [filesPane(draft, first), formSections(draft), packingSection()];
  const ofSheet = el("div", { class: "sheet-findings", tabindex: -1 });
  const editAsText = (/** @type {string} */ kind) => button(kind, () => openTextDialog(first.id), t("editAsText"));
  const suggestions = el("div");
  const bar = packBar(first, form.profile, showProblem, suggestions);
  const top = workBar(first);

  const body = form.readable
    ? [ofSheet, sections.element, !first.is_row && packing.element, el("p", "last", editAsText("quiet"))]
    : [el("section", "card", el("h2", {}, t("unreadable")), el("p", "help", t("unreadableText")), ofSheet)];
  const element = el("div", "screen draft",
    top.element, files.element, el("main", { "aria-label": t("description") }, el("div", "column", ...body)), bar.element);

  function showProblem() {
    draft.feedback.revealMissing();
    focusInView(element.querySelector("[aria-invalid]") ?? element.querySelector(".finding.error")?.closest("[tabindex]") ?? element.querySelector(".fold.warning summary"));
  }

  /** @param {State} state */
  function update({ work }) {
    if (work?.id !== first.id) return;
    if (form.readable) sections.update(work);
    const elsewhere = draft.feedback.show(work.findings);
    const isOfFiles = (/** @type {Finding} */ finding) => (finding.in_sheet ? draft.files.concerns(finding) : finding.where !== "" || Boolean(finding.holds_back));
    files.update({ work, findings: elsewhere.filter(isOfFiles) });
    const rest = elsewhere.filter((finding) => !isOfFiles(finding));
    redraw(ofSheet, rest, () => [findingList(rest, (finding) => finding.in_sheet && editAsText("small"))]);

    // Some lie out of sight, and would be packed unseen.
    const suggested = Object.keys(work.draft.suggested).filter((key) => !fileKeys.includes(key)).length;
    redraw(suggestions, suggested, () => [suggested > 0 && button("quiet", sections.showNextSuggestion, t("toLookOver", suggested))]);

    top.update(work);
    packing.update(work);
    if (!draft.feedback.isTyping()) bar.update(work);
  }
  return { element, update };
}
