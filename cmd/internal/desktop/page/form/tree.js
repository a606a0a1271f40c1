// The files as a tree. A folder shows a hundred rows until more are asked for, however many it holds.

/** @import {FileRow, Files} from "../types.js" */
/** @import {Draft} from "./draft.js" */
import { button, el, icon, iconButton, redraw, redrawRows } from "../dom.js";
import { followArrowKeys } from "../focus.js";
import { t } from "../texts.js";
import { fileControls, fileTile, openFileDialog } from "./file.js";
import { capitalised } from "./inputs.js";

export const rowsAtATime = 100;

/**
 * What the user has opened and closed. It outlives the form, which is drawn anew for another profile or language.
 * @type {{work: number, shown: Record<string, number>}}
 */
let folders = { work: 0, shown: {} };

export class FileTree {
  /**
   * @param {Draft} draft
   * @param {() => void} load fetches the rows again
   */
  constructor(draft, load) {
    this.draft = draft;
    this.load = load;
    if (folders.work !== draft.work) folders = { work: draft.work, shown: Object.create(null) };
    /** How many rows of a folder are shown, where the user has had a say. */
    this.shown = folders.shown;
    /** @type {Map<string, FileRow>} */
    this.selected = new Map();
    /** @type {FileRow[]} */
    this.rows = [];
    this.lastTicked = "";
    this.element = el("ul", "file-rows");
    this.selectionBar = el("div", { class: "selection", hidden: true });
    this.noteDrawn = followArrowKeys(this.element);
  }

  /**
   * @param {Files} found
   * @param {boolean} isSearch hits are shown with their folders' names, and not indented
   */
  show({ files }, isSearch) {
    this.rows = files.filter((row) => !row.more);
    const described = this.draft.files.described();
    redrawRows(this.element, files.map((row) => ({ row, isDescribed: described.has(row.path), isSearch })), ({ row, isDescribed }) => {
      const item = row.more ? this.moreRow(row) : this.row(row, isDescribed, isSearch);
      item.style.setProperty("--depth", String(row.depth));
      return item;
    });
    this.noteDrawn();
    this.showSelection();
  }

  /** @param {FileRow} row */
  moreRow({ path, more }) {
    const showMore = () => this.showRows(path, (this.shown[path] ?? rowsAtATime) + rowsAtATime);
    return el("li", {}, button({ class: "quiet", "data-key": `more ${path}`, "data-lead": true }, showMore, t("showMore", more)));
  }

  /**
   * @param {string} path of a folder
   * @param {number} count 0 closes it
   */
  showRows(path, count) {
    this.shown[path] = count;
    this.load();
  }

  /**
   * @param {FileRow} row
   * @param {boolean} isDescribed
   * @param {boolean} isSearch
   */
  row(row, isDescribed, isSearch) {
    const { draft } = this;
    const tick = el("input", { type: "checkbox", "aria-label": t("select", row.name), "data-key": `select ${row.path}`, "data-path": row.path });
    tick.addEventListener("click", (event) => this.select(row, tick.checked, event.shiftKey));
    const describe = () => openFileDialog(draft, [row]);
    const toggle = () => this.showRows(row.path, row.is_open ? 0 : rowsAtATime);
    const isExpandable = Boolean(row.holds) && !isSearch;
    const lead = button({
      class: "file", title: `${row.name}\n${row.format}`.trim(), "data-key": `file ${row.path}`, "data-lead": true,
      "aria-expanded": isExpandable && String(Boolean(row.is_open)),
    }, isExpandable ? toggle : describe, fileTile(row), rowWords(draft, row, isDescribed, isSearch));
    lead.addEventListener("keydown", ({ key }) => isExpandable && key === (row.is_open ? "ArrowLeft" : "ArrowRight") && toggle());

    const isCover = row.role === "coverpicture";
    const setCover = () => draft.files.setRole(draft.files.entryFor(row.path), isCover ? "publication" : "coverpicture");
    return el("li", {}, el("label", "tick", tick), lead,
      el("span", "row-buttons",
        isExpandable && iconButton("details", t("describeNamed", row.name), describe, { "data-key": `describe ${row.path}` }),
        iconButton("close", t("leaveOutNamed", row.name), () => this.leaveOut([row]), { "data-key": `leave ${row.path}` })),
      (isCover || (row.is_image && draft.form.profile === "deposit")) &&
        iconButton("star", t("useAsCover"), setCover, { "data-key": `cover ${row.path}`, "aria-pressed": String(isCover) }));
  }

  /**
   * @param {FileRow} row
   * @param {boolean} isSelected
   * @param {boolean} isRange from the row that was last ticked
   */
  select(row, isSelected, isRange) {
    const ends = [row.path, isRange ? this.lastTicked : row.path].map((path) => this.rows.findIndex((other) => other.path === path)).filter((at) => at >= 0);
    for (const within of this.rows.slice(Math.min(...ends), Math.max(...ends) + 1)) {
      if (isSelected) this.selected.set(within.path, within);
      else this.selected.delete(within.path);
    }
    this.lastTicked = row.path;
    this.showSelection();
  }

  /** @param {FileRow[]} rows */
  leaveOut(rows) {
    this.draft.files.leaveOut(...rows.map(({ path }) => path));
    this.showSelection();
  }

  showSelection() {
    const { selected, selectionBar, draft } = this;
    const isLeftOut = draft.files.leftOutTest();
    [...selected.keys()].filter(isLeftOut).forEach((path) => selected.delete(path));
    for (const tick of this.element.querySelectorAll("input")) tick.checked = selected.has(tick.dataset.path ?? "");
    selectionBar.hidden = selected.size === 0;
    const clear = () => {
      selected.clear();
      this.showSelection();
    };
    redraw(selectionBar, selected.size, () => [
      el("p", { role: "status" }, t("selected", selected.size)),
      button({ class: "small", "data-key": "describe-selected" }, () => openFileDialog(draft, [...selected.values()]), t("describe")),
      button({ class: "small", "data-key": "leave-selected" }, () => this.leaveOut([...selected.values()]), t("leaveOut")),
      iconButton("close", t("clearSelection"), clear),
    ]);
  }
}

/**
 * @param {Draft} draft
 * @param {FileRow} row
 * @param {boolean} isDescribed
 * @param {boolean} withFolder
 */
function rowWords(draft, row, isDescribed, withFolder) {
  const roles = fileControls(draft).find(({ key }) => key === "role")?.choices;
  const role = row.role && row.role !== "publication" && capitalised(roles?.find(({ code }) => code === row.role)?.label ?? row.role);
  const slash = row.name.lastIndexOf("/") + 1;
  const facts = row.holds ? [t("fileCount", row.holds), row.size] : [row.size, row.format];
  return el("span", "file-words",
    el("span", "name", withFolder && el("span", "folder", row.name.slice(0, slash)), el("span", {}, row.name.slice(slash)), !withFolder && Boolean(row.holds) && icon("next")),
    el("span", "facts",
      role && el("span", "tag", role), isDescribed && el("span", "tag plain", t("described")),
      el("span", "format", facts.filter(Boolean).join(" · "))));
}
