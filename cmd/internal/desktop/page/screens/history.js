// Earlier deliveries, on the first screen.

/** @import {Delivery, History, Part, State} from "../types.js" */
import { latestOf, post } from "../api.js";
import { button, el, redraw, redrawRows } from "../dom.js";
import { findingList } from "../findings.js";
import { t } from "../texts.js";
import { testTag } from "./frame.js";

const atATime = 30;

/** @returns {Part<State>} */
export function historySection() {
  const search = el("input", { type: "search", placeholder: t("searchHistory"), "aria-label": t("searchHistory"), spellcheck: "false" });
  const [list, foot] = [el("ul"), el("div", "files-foot")];
  const element = el("section", { class: "card history", hidden: true }, el("h2", {}, t("history")), search, el("div", "history-body", list, foot));
  const fetchHistory = latestOf("history");
  let count = atATime;

  /** @param {number} wanted */
  async function show(wanted) {
    count = wanted;
    const found = /** @type {History | undefined} */ (await fetchHistory({ search: search.value, count: String(count) }));
    if (!found) return;
    const isEmpty = found.deliveries.length === 0 && found.findings.length === 0;
    element.hidden = isEmpty && !search.value;
    redrawRows(list, found.deliveries, deliveryItem);
    redraw(foot, [found.more, found.findings, isEmpty], () => [
      findingList(found.findings),
      isEmpty && el("p", "muted", t("noDelivery")),
      found.more > 0 && button({ class: "quiet", "data-key": "more" }, () => show(count + atATime), t("showMore", found.more)),
    ]);
  }
  search.addEventListener("input", () => show(atATime));
  return { element, update: ({ job }) => job || show(count) };
}

/** @param {Delivery} delivery */
function deliveryItem(delivery) {
  const { name, sha256, sent, title, count } = delivery;
  const holds = count > 1 ? `${title} ${t("andOthers", count - 1)}` : title;
  return el("li", {},
    el("div", {},
      el("p", "name", holds, delivery.is_test ? testTag() : delivery.has_tests && el("span", "tag test", t("partlyTest"))),
      el("p", "muted", `${sent} · ${name}`)),
    delivery.is_uncertain && button({ class: "small", "data-key": `settle ${name}` }, () => post("settle", { name, sha256 }), t("didItArrive")),
    delivery.has_receipt && button({ class: "small", "aria-label": t("receiptOf", name), "data-key": `receipt ${name}` },
      () => post("kept-receipt", { name, sha256 }), t("receipt")));
}
