// The rows of publications. A hundred are shown until more are asked for, however many there are.

/** @import {Finding, Part, Row, Rows, Work} from "../types.js" */
import { latestOf, post } from "../api.js";
import { openDialog } from "../dialogs.js";
import { button, el, focusInView, redraw, redrawRows } from "../dom.js";
import { findingList } from "../findings.js";
import { followArrowKeys } from "../focus.js";
import { capitalised } from "../form/inputs.js";
import { t } from "../texts.js";
import { tile } from "../thumbnails.js";

const rowsAtATime = 100;
const searchFrom = 8;

/** Where the user was in the table. It outlives the screen, which a row's form takes the place of. */
let place = { work: 0, search: "", onlyFaulty: false, count: rowsAtATime, opened: -1 };

/**
 * @param {Work} first the work as it first appears
 * @returns {Part<Work> & {showFaulty: () => void}}
 */
export function rowsTable(first) {
  if (place.work !== first.id) place = { work: first.id, search: "", onlyFaulty: false, count: rowsAtATime, opened: -1 };
  const search = el("input", { type: "search", value: place.search, placeholder: t("searchRows"), "aria-label": t("searchRows"), spellcheck: "false" });
  const onlyFaulty = el("input", { type: "checkbox", checked: place.onlyFaulty, "data-key": "only-faulty" });
  const filter = el("label", "check", onlyFaulty, t("onlyFaulty"));
  const tools = el("div", { class: "tools", hidden: true }, search, filter);
  const [table, foot] = [el("table", "rows"), el("div", "files-foot")];
  const head = el("thead", {}, el("tr", {}, .../** @type {const} */ (["title", "isbn", "state"]).map((key) => el("th", { scope: "col" }, t(key)))));
  const noteDrawn = followArrowKeys(table);
  const fetchRows = latestOf("rows");
  let listing = -1;

  async function load() {
    const found = /** @type {Rows | undefined} */ (await fetchRows({ search: place.search, count: String(place.count), faulty: place.onlyFaulty ? "yes" : "" }));
    if (!found) return;
    redrawRows(table, [null, ...found.rows], (row) => (row ? rowGroup(first, row) : head));
    table.hidden = found.rows.length === 0;
    noteDrawn();
    const isFiltered = Boolean(place.search) || place.onlyFaulty;
    redraw(foot, [found.more, isFiltered && found.rows.length], () => [
      isFiltered && found.rows.length === 0 && el("p", "muted", t("noRow")),
      found.more > 0 && button({ class: "quiet", "data-key": "more" }, () => show(place.count + rowsAtATime), t("showMore", found.more)),
    ]);
    // The rows come after the screen, and by then the user may have moved on from its heading.
    const hasMovedOn = !document.activeElement?.matches("h1, body");
    if (place.opened >= 0 && !hasMovedOn) focusInView(table.querySelector(`[data-key="row ${place.opened}"]`));
    place.opened = -1;
  }

  /** @param {number} count */
  function show(count) {
    place = { ...place, count, search: search.value, onlyFaulty: onlyFaulty.checked };
    return load();
  }
  search.addEventListener("input", () => show(rowsAtATime));
  onlyFaulty.addEventListener("change", () => show(rowsAtATime));

  async function showFaulty() {
    [search.value, onlyFaulty.checked, tools.hidden, filter.hidden] = ["", true, false, false];
    await show(rowsAtATime);
    focusInView(table.querySelector("[data-lead]"));
  }

  /** @param {Work} work */
  function update(work) {
    filter.hidden = !work.table?.faulty && !place.onlyFaulty;
    tools.hidden = (work.table?.count ?? 0) < searchFrom && !place.search && !place.onlyFaulty;
    if (work.listing !== listing) load();
    listing = work.listing;
  }
  return { element: el("div", {}, tools, table, foot), update, showFaulty };
}

/**
 * A row, and below it what keeps it from being delivered.
 * @param {Work} work
 * @param {Row} row
 */
function rowGroup(work, row) {
  const request = { work: work.id, row: row.number };
  function open() {
    if (!row.has_form) {
      openRowDialog(work, row);
      return;
    }
    place.opened = row.number;
    post("open-row", request);
  }
  const warnings = row.findings.filter(({ severity }) => severity === "warning").length;
  const facts = [row.line > 0 && t("rowNumber", row.line), row.files > 0 && t("fileCount", row.files), row.size, warnings > 0 && t("warningCount", warnings)];
  const line = el("tr", {},
    el("td", {}, el("button", { type: "button", class: "file", title: row.name, "data-key": `row ${row.number}`, "data-lead": true },
      tile(row.first, Boolean(row.cover) && { row: String(row.number), cover: row.cover }),
      el("span", "file-words",
        el("span", "name", el("span", row.has_title ? "" : "muted", row.name || t("untitled"))),
        el("span", "facts", el("span", "format", facts.filter(Boolean).join(" · ")))))),
    el("td", "isbn", row.isbn),
    el("td", {},
      el("span", `tag ${row.mood}`, capitalised(row.state)),
      row.deadline && el("p", row.is_late ? "deadline late" : "deadline", t(row.is_late ? "lateSince" : "dueBy", row.deadline))));
  line.addEventListener("click", open);

  const accept = (/** @type {Finding} */ { code, holds_back: holdsBack }) =>
    holdsBack && row.has_form && button({ class: "small", "data-accept": code }, () => post("accept-in-row", { ...request, code }), t("accept"));
  const faults = ownFindings(row).filter(({ severity, holds_back: holdsBack }) => severity === "error" || holdsBack);
  const shown = row.mood === "faulty" && findingList(faults.filter(({ code }) => code !== "deliver-held" || !row.has_form), accept);
  return el("tbody", row.mood, line, shown && el("tr", {}, el("td", { colspan: 3 }, shown)));
}

/** @param {Row} row */
const ownFindings = (row) => row.findings.map((finding) => ({ ...finding, of: "" }));

/**
 * A row that is described in a file is changed there.
 * @param {Work} work
 * @param {Row} row
 */
function openRowDialog({ table }, row) {
  const facts = [capitalised(row.state), row.line > 0 && t("rowNumber", row.line), row.isbn, t("fileCount", row.files), row.size];
  const close = button("primary", () => dialog.close(), t("close"));
  const dialog = openDialog({
    title: row.name || t("untitled"),
    kind: "file",
    body: [el("p", {}, facts.filter(Boolean).join(" · ")), findingList(ownFindings(row)), el("p", "muted", t("fixInFile"))],
    buttons: [table?.has_file && button({ "data-key": "open-list" }, openList, t(table.is_spreadsheet ? "openList" : "openSheet")), close],
  });
  function openList() {
    post("open-list");
    dialog.close();
  }
  close.focus();
}
