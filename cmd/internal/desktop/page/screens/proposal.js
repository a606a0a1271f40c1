// The dialog that shows what is due, and delivers it. It stays open behind the progress, so that a slip can be corrected.

/** @import {Proposal, State} from "../types.js" */
import { post } from "../api.js";
import { openDialog } from "../dialogs.js";
import { button, el, redraw } from "../dom.js";
import { findingList } from "../findings.js";
import { radios } from "../form/inputs.js";
import { t } from "../texts.js";
import { goingList } from "./delivered.js";
import { serverForm } from "./server.js";

/** @type {{id: number, update: (proposal: Proposal, state: State) => void} | undefined} */
let shown;

/** @param {State} state */
export function showProposal(state) {
  const { proposal } = state;
  if (proposal && proposal.id !== shown?.id && !state.job) shown = openProposal(proposal, state);
  if (proposal && proposal.id === shown?.id) shown.update(proposal, state);
}

/**
 * @param {Proposal} first
 * @param {State} firstState
 */
function openProposal(first, firstState) {
  const { form, submit, firstToFill, advice } = serverForm((request) => post("deliver", request));
  const [kinds, summary] = [el("div", { role: "radiogroup", "aria-label": t("deliveryKind") }), el("div")];
  const cancel = button("", () => dialog.close(), t("cancel"));
  const dialog = openDialog({
    title: t("deliverTitle"),
    kind: "send",
    body: [kinds, summary, advice && el("p", "help", `${t("testAdvice")} ${t("sendText")}`), form],
    buttons: [cancel, submit],
  });
  dialog.addEventListener("close", () => post("close-proposal"));

  /**
   * @param {Proposal} proposal
   * @param {State} state
   */
  function update(proposal, { job, work }) {
    if (job) return;
    const choices = [{ code: "real", label: t("realDelivery") }, { code: "test", label: t("testDelivery") }];
    if (proposal.can_replace) choices.push({ code: "again", label: t("replacement") });
    redraw(kinds, choices, () => [radios(choices, proposal.kind, (kind) => post("propose", kind))]);
    kinds.querySelectorAll("input").forEach((input) => (input.checked = input.value === proposal.kind));
    const staysTest = proposal.kind === "real" && Boolean(work?.is_current && work.tests > 0);
    redraw(summary, [proposal, staysTest], () => [whatGoes(proposal, staysTest, Boolean(work?.table))]);
    form.hidden = !proposal.can_send;
    submit.hidden = !proposal.can_send;
    const label = proposal.count === 0 ? t("askServer") : proposal.tests === proposal.count ? t("sendTest") : t("deliverCount", proposal.count);
    redraw(submit, label, () => [label]);
  }
  update(first, firstState);
  (first.can_send ? firstToFill : cancel).focus();
  return { id: first.id, update };
}

/**
 * @param {Proposal} proposal
 * @param {boolean} staysTest
 * @param {boolean} isTable its rows have shown their own findings
 */
function whatGoes(proposal, staysTest, isTable) {
  const isTest = proposal.tests > 0 || proposal.kind === "test";
  const reasons = proposal.findings.filter(({ severity, of }) => severity !== "note" && !(isTable && of));
  return el("div", isTest ? "summary test" : "summary",
    isTest && el("p", {}, el("strong", {}, t("testPackageText")), staysTest && ` ${t("staysTest")}`),
    !isTest && staysTest && el("p", {}, t("staysTest")),
    proposal.count === 0 ? el("p", {}, el("strong", {}, t("nothingDue"))) : goingList(proposal),
    ...proposal.staying.map((line) => el("p", "muted", line)),
    findingList(reasons));
}
