// The dialog that sends a finished package. It stays open behind the progress, so that a slip can be corrected.

/** @import {Result} from "../types.js" */
import { current, post } from "../api.js";
import { openDialog } from "../dialogs.js";
import { button, el } from "../dom.js";
import { findingList } from "../findings.js";
import { t } from "../texts.js";
import { serverForm } from "./server.js";

/** @param {Result} result */
export function openSendDialog(result) {
  const { form, submit, firstToFill, advice } = serverForm((request) => post("send", request));
  submit.textContent = t(result.tests > 0 ? "sendTest" : "send");
  const makeTar = button("small", () => {
    post("packing", { tar: true, each: current().work?.table?.each });
    post("pack");
  }, t("makeTar"));
  const ofZip = findingList([{ severity: "warning", code: "", message: t("zipByFTP"), hint: "", where: "" }], () => result.is_made && makeTar);

  const dialog = openDialog({
    title: t("sendTitle"),
    kind: "send",
    body: [result.tests > 0 && el("p", "summary test", t("testPackageText")), result.has_zip && ofZip, advice, form],
    buttons: [button("", () => dialog.close(), t("cancel")), submit],
  });
  firstToFill.focus();
  return dialog;
}
