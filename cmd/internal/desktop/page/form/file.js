// The dialog that describes a single file.

/** @import {Control, FileRow} from "../types.js" */
/** @import {Draft} from "./draft.js" */
import { address } from "../api.js";
import { openDialog } from "../dialogs.js";
import { button, el } from "../dom.js";
import { t } from "../texts.js";
import { field } from "./field.js";
import { radios } from "./inputs.js";
import { optionalFields } from "./optional.js";
import { inner, isFilled } from "./values.js";

/**
 * A picture of the file, or its ending if it is not one that the page can show.
 * @param {FileRow} file
 * @param {boolean} withPicture
 */
export function tile(file, withPicture) {
  const ending = /\.(\w{1,4})$/.exec(file.name)?.[1] ?? "";
  const element = el("span", { class: "tile", "aria-hidden": "true" }, ending);
  if (withPicture && file.is_image) {
    const picture = el("img", { src: address("picture", { path: file.path }), alt: true, draggable: "false" });
    picture.addEventListener("load", () => element.replaceChildren(picture));
  }
  return element;
}

/** @param {Draft} draft */
export const fileControls = (draft) => draft.form.controls.find(({ key }) => key === "files")?.fields ?? [];

/**
 * @param {Draft} draft
 * @param {FileRow} file
 */
export function openFileDialog(draft, file) {
  const entry = draft.files.entryFor(file.path);
  const owner = { feedback: draft.feedback, changed: () => draft.files.changed(entry) };
  const role = fileControls(draft).find(({ key }) => key === "role");
  const controls = fileControls(draft).filter(({ key }) => key !== "path" && key !== "role")
    .map((control) => ({ ...control, offered: ["language", "license", "creator", "photographer", "format"].includes(control.key) }));
  const isWanted = (/** @type {Control} */ { key }) => key === "title" || key === "abstract" || isFilled(entry.value.keys?.[key]);

  const leaveOut = () => {
    draft.files.leaveOut(file.path);
    dialog.close();
  };
  const dialog = openDialog({
    title: file.name,
    kind: "file",
    body: [
      el("div", "file-facts", tile(file, true), el("div", {}, el("p", {}, file.format), el("p", "muted", [file.size, file.puid && `PRONOM ${file.puid}`].filter(Boolean).join(" · ")))),
      role?.choices && el("fieldset", "field", el("legend", "label", role.label), radios(role.choices, file.role, (code) => draft.files.setRole(entry, code))),
      optionalFields(controls, isWanted, (control) => field(control, inner(entry.value, control.key), owner)).element,
    ],
    buttons: [button("quiet apart", leaveOut, t("leaveOutFile")), button("primary", () => dialog.close(), t("done"))],
  });
  dialog.addEventListener("close", () => draft.feedback.refresh());
  /** @type {HTMLElement | null} */ (dialog.querySelector("input:checked"))?.focus();
  draft.feedback.refresh();
}
