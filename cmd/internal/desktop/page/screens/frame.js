// What the screens have in common: the bar at the top, and the one below work that is to be packed.

/** @import {Part, Work} from "../types.js" */
/** @import {Child} from "../dom.js" */
import { checked, current, post } from "../api.js";
import { button, el, icon, redraw } from "../dom.js";
import { t } from "../texts.js";

/** @param {...Child} children */
export function topBar(...children) {
  const languages = Object.entries({ sv: "Svenska", en: "English" }).map(([code, name]) =>
    button({ class: "quiet", lang: code, "data-key": code, "aria-pressed": String(code === current().language) }, () => post("language", code), name));
  return el("header", "top-bar", ...children, el("div", { class: "languages", role: "group", "aria-label": t("language") }, ...languages));
}

/**
 * A screen's heading, which takes the focus when the screen appears.
 * @param {string} text
 */
export const heading = (text) => el("h1", { tabindex: -1 }, text);

/** @param {Work} work */
export const workBar = (work) => topBar(button("quiet", () => post("start-over"), icon("back"), t("startOver")), heading(work.name));

/**
 * Says how far the work is from being packed, and packs it.
 * @param {() => void} showProblem leads to the first thing that stands in the way
 * @param {Child} aside stands beside the status
 * @param {Child} other stands beside the button that packs
 * @returns {Part<Work>}
 */
export function packBar(showProblem, aside, other) {
  const status = el("div", { class: "status", role: "status" });
  const pack = button({ class: "primary", id: "pack", "data-key": "pack" }, async () => {
    await checked();
    const work = current().work;
    if (work?.errors && !work.batch?.each) showProblem();
    else post("pack");
  });

  /** @param {Work} work */
  function update(work) {
    const missing = work.findings.filter((finding) => finding.is_missing && finding.severity === "error").length;
    const wrong = work.errors - missing;
    redraw(status, [work.is_checked, missing, wrong], () => {
      if (!work.is_checked) return [t("reading")];
      if (wrong > 0) return [button("quiet error", showProblem, icon("error"), t("toFix", work.errors))];
      if (missing > 0) return [button("quiet", showProblem, icon("note"), t("toFillIn", missing))];
      return [el("span", "good", icon("check"), t("ready"))];
    });
    redraw(pack, [work.batch?.each], () => [t(work.batch?.each ? "packEach" : "pack")]);
  }
  return { element: el("footer", "bottom-bar", status, el("div", "aside", aside), other, pack), update };
}
