// Findings, wherever they are shown.

/** @import {Finding} from "./types.js" */
/** @import {Child} from "./dom.js" */
import { el, icon } from "./dom.js";
import { t } from "./texts.js";

/**
 * @param {Finding} finding
 * @param {Child} [fix] a button that puts it right
 */
export function findingItem(finding, fix) {
  return el("li", `finding ${finding.severity}`,
    icon(finding.severity),
    el("div", {},
      el("span", "unseen", `${t(finding.severity)}: `),
      finding.where && el("p", "where", finding.where),
      el("p", {}, el("span", "message", finding.message), finding.hint && " ", finding.hint && el("span", "hint", finding.hint)),
      finding.more ? el("p", "hint", t("moreOfAKind", finding.more)) : null,
      fix));
}

/**
 * @param {Finding[]} findings
 * @param {(finding: Finding) => Child} [fixButton]
 */
export function findingList(findings, fixButton) {
  return findings.length > 0 && el("ul", "findings", ...findings.map((finding) => findingItem(finding, fixButton?.(finding))));
}
