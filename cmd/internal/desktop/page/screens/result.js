// Packages that have been verified, whether they were just made or were dropped.

/** @import {Archive, Part, Result, State} from "../types.js" */
import { current, post } from "../api.js";
import { button, el, icon, iconButton, redraw } from "../dom.js";
import { findingList } from "../findings.js";
import { t } from "../texts.js";
import { heading, topBar } from "./frame.js";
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
    redraw(column, result, () => draw(result, () => (sendDialog = openSendDialog(result, current().server))));
    if (result.sendings > sendings) {
      sendDialog?.close();
      column.querySelector("h1")?.focus();
    }
    sendings = result.sendings;
  }
  return { element, update };
}

/** @param {Result} result */
function verdict(result) {
  if (result.is_other && !result.is_sound) return t("notAPackage");
  if (!result.is_sound) return t("faulty", result.count);
  if (result.sendings > 0) return t("sent", result.count);
  return t(result.is_made ? "made" : "sound", result.count);
}

/**
 * @param {Result} result
 * @param {() => void} send
 */
function draw(result, send) {
  const isAlone = result.count === 1;
  const mood = !result.is_sound ? "error" : result.skipped > 0 ? "warning" : "good";
  return [
    el("div", `verdict ${mood}`,
      el("span", "seal", icon(mood === "good" ? "check" : mood)),
      heading(verdict(result)),
      !result.is_other && el("p", "lead", result.skipped > 0 ? t("skipped", result.skipped) : t(result.is_sound ? "soundText" : "faultyText"))),
    el("section", "card",
      el("ul", "archives", ...result.archives.map((archive, number) => archiveItem(archive, number, isAlone))),
      result.count > result.archives.length && el("p", "muted", t("andMore", result.count - result.archives.length)),
      el("p", "path", result.folder)),
    el("div", "buttons",
      result.is_other && !result.is_sound && button("primary", () => post("open-as-files"), t("packAsFile")),
      button({ class: result.can_send ? "primary" : "", "data-key": "show" }, () => post("show-in-folder"), icon("folder"), t("showInFolder")),
      isAlone && !result.is_other && button({ "data-key": "receipt" }, () => post("receipt", 0), icon("receipt"), t("receipt")),
      result.can_send && button({ "data-key": "send" }, send, icon("send"), t("sendMore")),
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
      el("p", "name", archive.name, !archive.is_sound && !isAlone && el("span", "tag error", t("error"))),
      el("p", "muted", facts.join(" · ")),
      archive.sent_to && el("p", "good", t("sentTo", archive.sent_to))),
    !isAlone && iconButton("receipt", t("receiptOf", archive.name), () => post("receipt", number)));
}

