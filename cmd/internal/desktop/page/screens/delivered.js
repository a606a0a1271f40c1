// What a delivery sent, and what stayed behind.

/** @import {Delivered, Part, State, Summary} from "../types.js" */
import { post } from "../api.js";
import { button, el, icon, redraw } from "../dom.js";
import { foldedFindings } from "../findings.js";
import { capitalised } from "../form/inputs.js";
import { t } from "../texts.js";
import { testTag, topBar, verdict } from "./frame.js";

/** @returns {Part<State>} */
export function deliveredScreen() {
  const [body, findings] = [el("div"), foldedFindings()];
  const element = el("div", "screen result",
    topBar(button({ class: "quiet", "data-key": "back" }, () => post("back"), icon("back"), t("back"))),
    el("main", {}, el("div", "column", body, findings.element)));

  /** @param {State} state */
  function update({ delivered }) {
    if (!delivered) return;
    redraw(body, delivered, () => draw(delivered));
    findings.update(delivered.findings);
  }
  return { element, update };
}

/** @param {Delivered} delivered */
function head({ name, count, tests, held }) {
  const ofHeld = held > 0 && t("heldText");
  if (!name) return verdict(held > 0 ? "warning" : "good", t("nothingDue"), t("nothingSent"), ofHeld);
  if (tests === count) return verdict("warning", t("testSent"), t("testSentText"));
  return verdict(held + tests > 0 ? "warning" : "good", t("delivered", count - tests), t("sentText"), tests > 0 && `${t("someTests", tests)}.`, ofHeld);
}

/** @param {Delivered} delivered */
function draw(delivered) {
  const { name, sha256, count, tests, held } = delivered;
  return [
    head(delivered),
    el("section", "card",
      name && el("ul", "archives", el("li", {}, el("p", "name", name, tests === count && testTag()), el("p", "muted", delivered.size))),
      name && goingList(delivered),
      ...delivered.staying.map((line) => el("p", "muted", line)),
      name && el("p", "path", delivered.url)),
    el("div", "buttons",
      tests > 0 && button({ class: "primary", "data-key": "real" }, () => post("propose", "real"), icon("send"), t("deliverForReal")),
      held > 0 && button({ class: tests > 0 ? "" : "primary", "data-key": "to-table" }, () => post("back"), icon("table"), t("backToTable")),
      name && button({ "data-key": "receipt" }, () => post("kept-receipt", { name, sha256 }), icon("receipt"), t("receipt")),
      button({ class: held + tests > 0 ? "" : "primary", "data-key": "new" }, () => post("start-over"), icon("plus"), t("startOver"))),
  ];
}

/** @param {Summary} summary */
export function goingList({ going, count }) {
  const items = going.map(({ title, terms, status, is_test: isTest }) =>
    el("li", {}, el("div", {}, el("p", {}, title), el("p", "muted", terms)), isTest ? testTag() : el("span", "tag", capitalised(status))));
  return el("ul", { class: "going", tabindex: going.length > 1 && 0, "aria-label": t("publications") },
    ...items, count > going.length && el("li", "muted", t("andMore", count - going.length)));
}
