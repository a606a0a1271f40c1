// The sheet as text, for what the form cannot fix: a line that cannot be read, an unknown key, a pattern.

import { current, delivered, get, post } from "../api.js";
import { openDialog } from "../dialogs.js";
import { button, el } from "../dom.js";
import { findingList } from "../findings.js";
import { t } from "../texts.js";

/** @param {number} work its id */
export async function openTextDialog(work) {
  await delivered();
  const area = el("textarea", { "aria-label": t("asText"), spellcheck: "false", autocorrect: "off", autocapitalize: "off", wrap: "off" });
  area.value = String(await get("text"));
  const position = el("p", "muted apart");
  const showLine = () => (position.textContent = t("line", area.value.slice(0, area.selectionStart).split("\n").length));
  ["keyup", "click"].forEach((event) => area.addEventListener(event, showLine));
  // Each change is sent at once, so that closing the window cannot lose it.
  area.addEventListener("input", () => post("rewrite", { work, text: area.value, is_done: false }));

  const problems = current().work?.findings.filter((finding) => finding.in_sheet && !finding.is_missing) ?? [];
  const dialog = openDialog({
    title: t("asText"),
    kind: "text",
    body: [findingList(problems.slice(0, 1)) || el("p", "muted", t("asTextHelp")), area],
    buttons: [position, button("primary", () => dialog.close(), t("done"))],
  });
  dialog.addEventListener("close", () => post("rewrite", { work, text: area.value, is_done: true }));
  area.focus();
  const linesAbove = area.value.split("\n").slice(0, (problems[0]?.line ?? 1) - 1);
  const start = linesAbove.reduce((length, line) => length + line.length + 1, 0);
  area.setSelectionRange(start, start);
  area.scrollTop = linesAbove.length * parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 2;
  showLine();
}
