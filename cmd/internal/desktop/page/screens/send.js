// The dialog that sends a package. It stays open behind the progress, so that a slip can be corrected.

/** @import {Result, Server} from "../types.js" */
import { current, post } from "../api.js";
import { openDialog } from "../dialogs.js";
import { button, el, newID } from "../dom.js";
import { findingList } from "../findings.js";
import { t } from "../texts.js";

/**
 * @param {Result} result
 * @param {Server} last
 */
export function openSendDialog(result, last) {
  const protocols = { ftps: "FTPS", sftp: "SFTP", ftp: t("plainFTP") };
  const protocol = el("select", { name: "protocol" },
    ...Object.entries(protocols).map(([value, name]) => el("option", { value, selected: value === last.protocol }, name)));
  const plain = { spellcheck: "false", autocapitalize: "off", autocorrect: "off", autocomplete: "off" };
  const host = el("input", { ...plain, name: "host", value: last.host, required: true, placeholder: t("example", t("hostExample")) });
  const user = el("input", { ...plain, name: "user", value: last.user });
  const password = el("input", { ...plain, name: "password", type: "password" });

  /**
   * @param {string} label
   * @param {HTMLElement} input
   */
  const field = (label, input) => el("label", "field", el("span", "label", label), input);
  const form = el("form", { id: newID(), novalidate: true },
    field(t("protocol"), protocol), field(t("host"), host), field(t("user"), user), field(t("password"), password));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    post("send", { server: { protocol: protocol.value, host: host.value, user: user.value }, password: password.value });
  });

  const makeTar = button("small", () => {
    post("packing", { tar: true, each: current().work?.batch?.each });
    post("pack");
  }, t("makeTar"));
  const ofZip = findingList([{ severity: "warning", code: "", message: t("zipByFTP"), hint: "", where: "" }], () => result.is_made && makeTar);

  const dialog = openDialog({
    title: t("sendTitle"),
    body: [el("p", "muted", t("sendText")), result.has_zip && ofZip, form],
    buttons: [button("", () => dialog.close(), t("cancel")), el("button", { class: "primary", form: form.id }, t("send"))],
  });
  (last.host ? password : host).focus();
  return dialog;
}
