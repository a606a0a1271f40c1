// Findings, wherever they are shown.

/** @import {Finding} from "./types.js" */
/** @import {Child} from "./dom.js" */
import { el, icon } from "./dom.js";
import { t } from "./texts.js";

/**
 * @param {Finding} finding
 * @param {Child} [mend] a button that puts it right
 */
export function findingItem(finding, mend) {
  return el("li", `finding ${finding.severity}`,
    icon(finding.severity),
    el("div", {},
      el("span", "unseen", `${t(finding.severity)}: `),
      finding.where && el("p", "where", finding.where),
      el("p", {}, el("span", "message", finding.message), finding.hint && " ", finding.hint && el("span", "hint", finding.hint)),
      finding.more ? el("p", "hint", t("moreOfAKind", finding.more)) : null,
      mend));
}

/**
 * @param {Finding[]} findings
 * @param {(finding: Finding) => Child} [mendOf]
 */
export function findingList(findings, mendOf) {
  return findings.length > 0 && el("ul", "findings", ...findings.map((finding) => findingItem(finding, mendOf?.(finding))));
}
