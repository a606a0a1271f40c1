// Packages that have been verified, whether they were just made or were dropped.

/** @import {Archive, Part, Result, State} from "../types.js" */
import { post } from "../api.js";
import { button, el, icon, iconButton, redraw } from "../dom.js";
import { findingList } from "../findings.js";
import { t } from "../texts.js";
import { testTag, topBar, verdict } from "./frame.js";
import { openSendDialog } from "./send.js";

/** @returns {Part<State>} */
export function resultScreen() {
  const column = el("div", "column");
  const element = el("div", "screen result", topBar(button("quiet", () => post("back"), icon("back"), t("back"))), el("main", {}, column));
  /** @type {HTMLDialogElement | undefined} */
  let sendDialog;
  let sendings = 0;

  /** @param {State} state */
  function update({ result }) {
    if (!result) return;
    redraw(column, result, () => draw(result, () => (sendDialog = openSendDialog(result))));
    if (result.sendings > sendings) {
      sendDialog?.close();
      column.querySelector("h1")?.focus();
    }
    sendings = result.sendings;
  }
  return { element, update };
}

/** @param {Result} result */
function title(result) {
  if (result.is_other && !result.is_sound) return t("notAPackage");
  if (!result.is_sound) return t("faulty", result.count);
  if (result.sendings > 0) return t(result.tests > 0 ? "testSent" : "sent", result.count);
  if (result.is_doubted) return t("doubted", result.count);
  if (result.tests > 0) return t("testPackage", result.count);
  return t(result.is_made ? "made" : "sound", result.count);
}

/**
 * Whether KB has anything yet, and what to do next.
 * @param {Result} result
 */
function nextSteps(result) {
  if (result.is_other) return [];
  if (!result.is_sound) return [t("faultyText")];
  if (result.sendings > 0) return [t(result.tests > 0 ? "testSentText" : "sentText")];
  const whatKBHas = result.was_delivered ? t("kbHasSome") : t(result.is_made ? "kbHasNothing" : "notSentFromHere");
  const next = result.is_doubted ? t("doubtedText") : t(result.can_send ? "nextSend" : "nextPack");
  return [result.tests > 0 && t("testPackageText"), `${whatKBHas} ${next}`];
}

/**
 * @param {Result} result
 * @param {() => void} send
 */
function draw(result, send) {
  const isAlone = result.count === 1;
  const isPlain = result.skipped === 0 && result.tests === 0 && !result.is_doubted;
  const mood = !result.is_sound ? "error" : isPlain ? "good" : "warning";
  const offersReal = result.is_made && result.tests > 0 && result.sendings > 0;
  return [
    verdict(mood, title(result), result.skipped > 0 && t("skipped", result.skipped), ...nextSteps(result)),
    el("section", "card",
      el("ul", "archives", ...result.archives.map((archive, number) => archiveItem(archive, number, isAlone))),
      result.count > result.archives.length && el("p", "muted", t("andMore", result.count - result.archives.length)),
      el("p", "path", result.folder)),
    el("div", "buttons",
      result.is_other && !result.is_sound && button("primary", () => post("open-as-files"), t("packAsFile")),
      button({ "data-key": "show" }, () => post("show-in-folder"), icon("folder"), t("showInFolder")),
      isAlone && !result.is_other && button({ "data-key": "receipt" }, () => post("receipt", 0), icon("receipt"), t("receipt")),
      offersReal && button({ class: "primary", "data-key": "real" }, () => post("propose", "real"), icon("send"), t("deliverForReal")),
      result.can_send && !offersReal && button({ class: result.is_doubted || result.sendings > 0 ? "" : "primary", "data-key": "send" }, send, icon("send"), t("sendMore")),
      button({ "data-key": "new" }, () => post("start-over"), icon("plus"), t("startOver"))),
    findingList(result.findings),
  ];
}

/**
 * @param {Archive} archive
 * @param {number} number
 * @param {boolean} isAlone
 */
function archiveItem(archive, number, isAlone) {
  const holds = archive.publications === 1 ? archive.title : archive.publications > 1 && t("publicationCount", archive.publications);
  const facts = [holds, archive.files > 0 && t("fileCount", archive.files), archive.size].filter(Boolean);
  return el("li", {},
    el("div", {},
      el("p", "name", archive.name, archive.is_test && testTag(), !archive.is_sound && !isAlone && el("span", "tag error", t("error"))),
      el("p", "muted", facts.join(" · ")),
      archive.sent_to && el("p", "good", t("sentTo", archive.sent_to))),
    !isAlone && iconButton("receipt", t("receiptOf", archive.name), () => post("receipt", number)));
}

