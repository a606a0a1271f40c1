// The fields for the server that a delivery goes to.

import { current } from "../api.js";
import { el, newID } from "../dom.js";
import { t } from "../texts.js";

/**
 * @param {(request: object) => void} send is called when the form is submitted
 */
export function serverForm(send) {
  const { server: last, has_password: hasPassword } = current();
  const protocols = { ftps: "FTPS", sftp: "SFTP", ftp: t("plainFTP") };
  const protocol = el("select", { name: "protocol" },
    ...Object.entries(protocols).map(([value, name]) => el("option", { value, selected: value === last.protocol }, name)));
  const plain = { spellcheck: "false", autocapitalize: "off", autocorrect: "off", autocomplete: "off" };
  const host = el("input", { ...plain, name: "host", value: last.host, required: true, placeholder: t("example", t("hostExample")) });
  const user = el("input", { ...plain, name: "user", value: last.user });
  const password = el("input", { ...plain, name: "password", type: "password", placeholder: hasPassword && t("passwordKnown") });
  const savePassword = el("input", { type: "checkbox", name: "save-password" });

  /**
   * @param {string} label
   * @param {HTMLElement} input
   */
  const field = (label, input) => el("label", "field", el("span", "label", label), input);
  const form = el("form", { class: "server", id: newID(), novalidate: true },
    field(t("host"), host), field(t("protocol"), protocol), field(t("user"), user), field(t("password"), password),
    el("label", "check", savePassword, t("savePassword")));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send({ server: { protocol: protocol.value, host: host.value, user: user.value }, password: password.value, save_password: savePassword.checked });
  });
  const submit = el("button", { class: "primary", form: form.id, "data-key": "submit" });
  const firstToFill = !last.host ? host : hasPassword ? submit : password;
  return { form, submit, firstToFill, advice: !last.host && el("p", "help", t("sendText")) };
}
