// The dialog that describes a file, a folder, or several of them at once.

/** @import {Control, FileRow, Value} from "../types.js" */
/** @import {Draft} from "./draft.js" */
import { openDialog } from "../dialogs.js";
import { button, el, icon } from "../dom.js";
import { t } from "../texts.js";
import { tile } from "../thumbnails.js";
import { field } from "./field.js";
import { radios } from "./inputs.js";
import { optionalFields } from "./optional.js";
import { inner, isFilled } from "./values.js";

/**
 * @param {FileRow} row
 * @param {string} [use] a picture can be in only one place, so each place asks for its own
 */
export function fileTile(row, use = "row") {
  if (row.holds) return el("span", { class: "tile folder-tile", "aria-hidden": "true" }, icon("folder"));
  return tile(row.name, row.is_image && { path: row.path, size: row.size, use });
}

/** @param {Draft} draft */
export const fileControls = (draft) => draft.form.controls.find(({ key }) => key === "files")?.fields ?? [];

/**
 * @param {Draft} draft
 * @param {FileRow[]} rows
 * @param {string} [wanted] the key of a field to begin with
 */
export function openFileDialog(draft, rows, wanted) {
  const [first] = rows;
  const entries = rows.map(({ path }) => draft.files.entryFor(path));
  const role = fileControls(draft).find(({ key }) => key === "role");
  const controls = fileControls(draft).filter(({ key }) => key !== "path" && key !== "role")
    .map((control) => ({ ...control, offered: ["language", "license", "creator", "photographer", "format"].includes(control.key) }));

  /** @type {Value} for several, what they all have in common */
  const shown = rows.length === 1 ? entries[0].value : { keys: {} };
  const isSame = (/** @type {string} */ key) => new Set(entries.map(({ value }) => JSON.stringify(value.keys?.[key]))).size === 1;
  for (const { key } of controls.filter((control) => rows.length > 1 && isSame(control.key))) {
    Object.assign(inner(shown, key), structuredClone(entries[0].value.keys?.[key]));
  }

  /** @param {Control} control */
  function draw(control) {
    const value = inner(shown, control.key);
    const changed = () => {
      for (const entry of entries.filter((other) => other.value !== shown)) {
        entry.value.keys = { ...entry.value.keys, [control.key]: structuredClone(value) };
      }
      draft.files.changed(...entries);
    };
    return field(control, value, { feedback: draft.feedback, changed });
  }
  const isWanted = (/** @type {Control} */ { key }) => ["title", "abstract", wanted].includes(key) || isFilled(shown.keys?.[key]);
  const commonRole = rows.every((row) => row.role === first.role) ? first.role || entries[0].value.keys?.role?.text || "publication" : "";
  const setRole = (/** @type {string} */ code) => entries.forEach((entry) => draft.files.setRole(entry, code));

  const leaveOut = () => {
    draft.files.leaveOut(...rows.map(({ path }) => path));
    dialog.close();
  };
  const dialog = openDialog({
    title: rows.length === 1 ? first.name : t("selected", rows.length),
    kind: "file",
    body: [
      facts(rows),
      role?.choices && el("fieldset", "field", el("legend", "label", role.label), radios(role.choices, commonRole, setRole)),
      optionalFields(controls, isWanted, draw).element,
    ],
    buttons: [button("quiet apart", leaveOut, t("leaveOut")), button("primary", () => dialog.close(), t("done"))],
  });
  dialog.addEventListener("close", () => draft.feedback.refresh());
  const start = dialog.querySelector(wanted ? `[data-field="${wanted}"] input` : "input:checked") ?? dialog.querySelector("input");
  /** @type {HTMLElement | null} */ (start)?.focus();
  draft.feedback.refresh();
}

/** @param {FileRow[]} rows */
function facts(rows) {
  const [first] = rows;
  if (rows.length > 1 || first.holds) return el("p", "muted", t(rows.length > 1 ? "goesForSelected" : "goesForFolder"));
  return el("div", "file-facts", fileTile(first, "dialog"),
    el("div", {}, el("p", {}, first.format), el("p", "muted", [first.size, first.puid && `PRONOM ${first.puid}`].filter(Boolean).join(" · "))));
}
