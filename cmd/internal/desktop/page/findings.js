// Findings, wherever they are shown.

/** @import {Finding, Part} from "./types.js" */
/** @import {Child} from "./dom.js" */
import { post } from "./api.js";
import { button, el, icon, redraw } from "./dom.js";
import { t } from "./texts.js";

/** The findings that more signatures may put right. */
const askForPronom = ["signatures-advice", "format-needs-name"];

/**
 * @param {Finding} finding
 * @param {Child} [fix] buttons that put it right
 */
function findingItem(finding, fix) {
  const where = [finding.of, finding.where].filter(Boolean).join(" · ");
  return el("li", `finding ${finding.severity}`,
    icon(finding.severity),
    el("div", {},
      el("span", "unseen", `${t(finding.severity)}: `),
      where && el("p", "where", where),
      el("p", {}, el("span", "message", finding.message), finding.hint && " ", finding.hint && el("span", "hint", finding.hint)),
      finding.more ? el("p", "hint", t("moreOfAKind", finding.more)) : null,
      askForPronom.includes(finding.code) && button("small", () => post("install-signatures"), t("installPronom")),
      fix));
}

/**
 * @param {Finding[]} findings
 * @param {(finding: Finding) => Child} [fixButtons]
 */
export function findingList(findings, fixButtons) {
  return findings.length > 0 && el("ul", "findings", ...findings.map((finding) => findingItem(finding, fixButtons?.(finding))));
}

/**
 * Shows errors, and folds the rest into a line, so that they hide nothing.
 * @param {(finding: Finding) => Child} [fixButtons]
 * @returns {Part<Finding[]>}
 */
export function foldedFindings(fixButtons) {
  const [errors, line, rest] = [el("div"), el("summary"), el("div")];
  const fold = el("details", { class: "fold", hidden: true }, line, rest);

  /** @param {Finding[]} findings */
  function update(findings) {
    const of = (/** @type {string} */ wanted) => findings.filter(({ severity }) => severity === wanted);
    const [warnings, notes] = ["warning", "note"].map((severity) => of(severity).reduce((sum, { more = 0 }) => sum + 1 + more, 0));
    redraw(errors, of("error"), () => [findingList(of("error"), fixButtons)]);
    fold.hidden = warnings + notes === 0;
    fold.classList.toggle("warning", warnings > 0);
    redraw(line, [warnings, notes], () => [
      icon(warnings > 0 ? "warning" : "note"),
      el("span", {}, [warnings > 0 && t("warningCount", warnings), notes > 0 && t("noteCount", notes)].filter(Boolean).join(", ")),
      icon("next"),
    ]);
    const folded = [...of("warning"), ...of("note")];
    redraw(rest, folded, () => [findingList(folded, fixButtons)]);
  }
  return { element: el("div", { class: "folded", tabindex: -1 }, errors, fold), update };
}
