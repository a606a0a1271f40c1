// The pane of files: what is wrong with them, the tree, and what is left out.

/** @import {Files, Finding, LeftOut, Part, Work} from "../types.js" */
/** @import {Draft} from "./draft.js" */
import { get, post } from "../api.js";
import { button, el, icon, redraw } from "../dom.js";
import { foldedFindings } from "../findings.js";
import { t } from "../texts.js";
import { pathOf } from "./entries.js";
import { openFileDialog } from "./file.js";
import { capitalised } from "./inputs.js";
import { FileTree, rowsAtATime } from "./tree.js";

const searchFrom = 12;

/**
 * @param {Draft} draft
 * @param {Work} first the work as it first appears
 * @returns {Part<{work: Work, findings: Finding[]}>}
 */
export function filesPane(draft, first) {
  const summary = el("p", "muted");
  const search = el("input", { type: "search", placeholder: t("search"), "aria-label": t("search"), spellcheck: "false", hidden: true });
  const [problems, tree, foot] = [foldedFindings(fixButtons), new FileTree(draft, load), el("div", "files-foot")];
  const leftOut = el("details", { class: "left-out", hidden: true });
  const element = el("aside", { class: "files", "aria-label": t("files") },
    el("div", "files-head", el("div", "card-head", el("h2", {}, t("files")), summary), search),
    el("div", "files-body", problems.element, tree.element, foot, leftOut), tree.selectionBar);
  let [count, listing, requests] = [rowsAtATime, -1, 0];

  /**
   * @param {string} words
   * @param {Record<string, number>} shown
   */
  const find = async (words, shown) => /** @type {Files} */ (await get("files", { search: words, count: String(count), shown: JSON.stringify(shown) }));

  async function load() {
    requests++;
    const [request, words] = [requests, search.value.trim()];
    const found = await find(words, tree.shown);
    if (request !== requests) return;
    tree.show(found, words !== "");
    const canSplit = !first.is_row && draft.form.profile === "deposit" && found.files.filter((row) => !row.is_image).length > 1;
    redraw(foot, [found.more_files, words && found.files.length, canSplit], () => [
      words && found.files.length === 0 && el("p", "muted", t("noMatch")),
      found.more_files > 0 && button({ class: "quiet", "data-key": "more" }, () => showRows(count + rowsAtATime), t("showMore", found.more_files)),
      canSplit && button({ class: "quiet", "data-key": "split" }, () => post("open-as-several"), icon("table"), t("split")),
      first.is_loose && button({ class: "quiet", "data-key": "add" }, () => post("add-files"), icon("plus"), t("addFiles")),
    ]);
    leftOut.hidden = found.left_out_count === 0;
    redraw(leftOut, [found.left_out, found.left_out_count], () => [
      el("summary", { "data-key": "left-out" }, t("leftOut", found.left_out_count)),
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

  /** @param {string} path */
  const rowAt = async (path) => (await find(path, {})).files.find((row) => row.path === path);

  /** @param {Finding} finding */
  function fixButtons(finding) {
    const entry = draft.files.entryOf(finding);
    if (entry) {
      return button("small", async () => {
        const row = entry.key !== "exclude" && (await rowAt(pathOf(entry.value)));
        if (row) openFileDialog(draft, [row]);
        else draft.files.remove(entry);
      }, t(/^\w+\[\d+\](\.path)?$/.test(finding.field ?? "") ? "removeEntry" : "fileDetails"));
    }
    const { path = "", code, severity, more } = finding;
    if (severity === "note" || !draft.form.readable) return null;
    const giveKey = async () => {
      const row = await rowAt(path);
      if (row) openFileDialog(draft, [row], "encryption");
    };
    const accept = async () => draft.files.accept(code, path && (await rowAt(path)) ? path : "");
    return el("div", "fixes",
      code === "several-publications" && !first.is_row && button("small", () => post("open-as-several"), t("openAsTable")),
      code === "file-locked" && button("small", giveKey, t("giveKey")),
      severity === "warning" && button({ class: "small", "data-accept": path || true }, accept, t("accept")),
      severity === "warning" && Boolean(more) && button({ class: "small", "data-accept-all": code }, () => draft.files.accept(code, ""), t("acceptAll")),
      path && button("small", () => draft.files.leaveOut(path), t("leaveOut")));
  }

  /** @param {{work: Work, findings: Finding[]}} state */
  function update({ work, findings }) {
    redraw(summary, [work.is_checked, work.files, work.size], () => [work.is_checked ? `${t("fileCount", work.files)} · ${work.size}` : t("reading")]);
    search.hidden = work.files < searchFrom && !search.value;
    problems.update(findings);
    if (work.listing !== listing) load();
    listing = work.listing;
  }
  return { element, update };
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
