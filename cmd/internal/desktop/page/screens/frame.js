// What the screens have in common: the bar at the top, and the head of a result.

/** @import {Part, Work} from "../types.js" */
/** @import {Child} from "../dom.js" */
import { current, post } from "../api.js";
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

/**
 * The way back, the work's name, and a mark for as long as it is a test.
 * @param {Work} first
 * @returns {Part<Work>}
 */
export function workBar(first) {
  const test = el("div", { class: "test-mark", hidden: true });
  const back = button({ class: "quiet", "data-key": "back" }, () => post(first.is_row ? "close-row" : "start-over"),
    icon("back"), t(first.is_row ? "toTable" : "startOver"));

  /** @param {Work} work */
  function update({ tests, table, can_be_real: canBeReal }) {
    test.hidden = tests === 0;
    const isAll = !table || tests === table.count;
    redraw(test, [tests, isAll, canBeReal], () => [
      el("strong", {}, "TEST"),
      el("span", {}, isAll ? t("isTest") : t("someTests", tests)),
      canBeReal && button({ class: "small", "data-key": "make-real" }, () => post("make-real"), t("makeReal")),
    ]);
  }
  return { element: topBar(back, heading(first.name), test), update };
}

/**
 * The seal and the words that head a result.
 * @param {"good" | "warning" | "error"} mood
 * @param {string} title
 * @param {...(string | false)} lines
 */
export const verdict = (mood, title, ...lines) =>
  el("div", `verdict ${mood}`,
    el("span", "seal", icon(mood === "good" ? "check" : mood)), heading(title), ...lines.map((line) => line && el("p", "lead", line)));

export const testTag = () => el("span", "tag test", "TEST");
