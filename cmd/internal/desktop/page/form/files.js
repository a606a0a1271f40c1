// The list of files. It holds a hundred rows until more are asked for, however many files there are.

/** @import {FileRow, Files, Finding, LeftOut, Part, Work} from "../types.js" */
/** @import {Draft} from "./draft.js" */
import { get, post } from "../api.js";
import { button, el, icon, iconButton, redraw } from "../dom.js";
import { findingList } from "../findings.js";
import { t } from "../texts.js";
import { pathOf } from "./entries.js";
import { fileControls, openFileDialog, tile } from "./file.js";
import { capitalised } from "./inputs.js";

const rowsAtATime = 100;
const searchFrom = 12;

/**
 * @param {Draft} draft
 * @param {Work} first the work as it first appears
 * @returns {Part<{work: Work, findings: Finding[]}>}
 */
export function filesPane(draft, first) {
  const summary = el("p", "muted");
  const search = el("input", { type: "search", placeholder: t("search"), "aria-label": t("search"), spellcheck: "false", hidden: true });
  const [problems, rows, foot] = [el("div", { tabindex: -1 }), el("ul", "file-rows"), el("div", "files-foot")];
  const leftOut = el("details", { class: "left-out", hidden: true });
  const element = el("aside", { class: "files", "aria-label": t("files") },
    el("div", "files-head", el("div", "card-head", el("h2", {}, t("files")), summary), search),
    el("div", "files-body", problems, rows, foot, leftOut));
  let [count, listing, requests] = [rowsAtATime, -1, 0];

  /**
   * @param {string} words
   * @param {number} most
   */
  const find = async (words, most) => /** @type {Files} */ (await get("files", { search: words, count: String(most) }));

  async function load() {
    const request = ++requests;
    const found = await find(search.value, count);
    if (request !== requests) return;
    const described = draft.files.described();
    redraw(rows, [found.files, found.files.map(({ path }) => described.has(path))], () => found.files.map((file) => fileRow(draft, file, described.has(file.path))));
    if (!rows.querySelector('[tabindex="0"]')) makeCurrent(rows, rows.firstElementChild);
    redraw(foot, [found.more_files, search.value && found.files.length], () => [
      search.value && found.files.length === 0 && el("p", "muted", t("noMatch")),
      found.more_files > 0 && button({ class: "quiet", "data-key": "more" }, () => showRows(count + rowsAtATime), t("showMore", found.more_files)),
      first.is_loose && button({ class: "quiet", "data-key": "add" }, () => post("add-files"), icon("plus"), t("addFiles")),
    ]);
    leftOut.hidden = found.left_out_count === 0;
    redraw(leftOut, [found.left_out, found.left_out_count], () => [
      el("summary", {}, t("leftOut", found.left_out_count)),
      el("ul", {}, ...found.left_out.map((left) => leftOutRow(draft, left))),
      found.left_out_count > found.left_out.length && el("p", "muted", t("andMore", found.left_out_count - found.left_out.length)),
    ]);
  }

  /** @param {number} wanted */
  function showRows(wanted) {
    count = wanted;
    load();
  }
  search.addEventListener("input", () => showRows(rowsAtATime));
  followArrowKeys(rows);

  /** @param {Finding} finding */
  function fixButton(finding) {
    const [{ path }, entry] = [finding, draft.files.entryOf(finding)];
    if (!entry) return path && finding.severity !== "note" && draft.form.readable && button("small", () => draft.files.leaveOut(path), t("leaveOut"));
    return button("small", async () => {
      const file = (await find(pathOf(entry.value), rowsAtATime)).files.find((row) => row.path === pathOf(entry.value));
      if (file && entry.key !== "exclude") openFileDialog(draft, file);
      else draft.files.remove(entry);
    }, t(/^\w+\[\d+\](\.path)?$/.test(finding.field ?? "") ? "removeEntry" : "fileDetails"));
  }

  /** @param {{work: Work, findings: Finding[]}} state */
  function update({ work, findings }) {
    redraw(summary, [work.is_checked, work.files, work.size], () => [work.is_checked ? `${t("fileCount", work.files)} · ${work.size}` : t("reading")]);
    search.hidden = work.files < searchFrom && !search.value;
    redraw(problems, findings, () => [findingList(findings, fixButton)]);
    if (work.listing !== listing) load();
    listing = work.listing;
  }
  return { element, update };
}

/**
 * @param {Draft} draft
 * @param {FileRow} file
 * @param {boolean} isDescribed
 */
function fileRow(draft, file, isDescribed) {
  const isCover = file.role === "coverpicture";
  const roles = fileControls(draft).find(({ key }) => key === "role")?.choices;
  const role = file.role !== "publication" && capitalised(roles?.find(({ code }) => code === file.role)?.label ?? file.role);
  const slash = file.name.lastIndexOf("/") + 1;
  const open = button({ class: "file", "data-key": `file ${file.path}`, title: `${file.name}\n${file.format}` }, () => openFileDialog(draft, file),
    tile(file, isCover),
    el("span", "file-words",
      el("span", "name", el("span", "folder", file.name.slice(0, slash)), el("span", {}, file.name.slice(slash))),
      el("span", "facts",
        role && el("span", "tag", role), isDescribed && el("span", "tag plain", t("described")),
        el("span", "format", [file.size, file.format].filter(Boolean).join(" · ")))));
  if (!file.is_image && !isCover) return el("li", {}, open);

  const cover = iconButton("star", t("useAsCover"), () => draft.files.setRole(draft.files.entryFor(file.path), isCover ? "publication" : "coverpicture"));
  cover.setAttribute("aria-pressed", String(isCover));
  cover.dataset.key = `cover ${file.path}`;
  return el("li", {}, open, cover);
}

/**
 * @param {Draft} draft
 * @param {LeftOut} left
 */
function leftOutRow(draft, { path, name, why, is_excluded: isExcluded }) {
  return el("li", {},
    el("div", {}, el("p", "name", name), el("p", "muted", capitalised(why))),
    isExcluded && draft.files.exclusions(path).length > 0 && button("small", () => draft.files.takeBack(path), t("takeBack")));
}

/**
 * Lets Tab stop at one row only.
 * @param {HTMLElement} rows
 * @param {Element | null | undefined} row
 */
function makeCurrent(rows, row) {
  rows.querySelectorAll("button").forEach((stop) => (stop.tabIndex = row?.contains(stop) ? 0 : -1));
}

/** @param {HTMLElement} rows */
function followArrowKeys(rows) {
  rows.addEventListener("focusin", () => makeCurrent(rows, document.activeElement?.closest("li")));
  rows.addEventListener("keydown", (event) => {
    const row = document.activeElement?.closest("li");
    const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling, Home: rows.firstElementChild, End: rows.lastElementChild }[event.key];
    if (!next) return;
    event.preventDefault();
    next.querySelector("button")?.focus();
  });
}
