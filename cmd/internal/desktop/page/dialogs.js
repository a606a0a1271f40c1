// Dialogs, and those that the handler opens: a job's progress, a question, a document and a notice.

/** @import {Job, Question, State} from "./types.js" */
/** @import {Child} from "./dom.js" */
import { address, post } from "./api.js";
import { button, el, fill, newID } from "./dom.js";
import { findingList } from "./findings.js";
import { t } from "./texts.js";

/**
 * Shows a dialog, which leaves the page when it is closed.
 * @param {{title: string, kind?: string, body: Child[], buttons: Child[]}} parts
 */
export function openDialog({ title, kind, body, buttons }) {
  const [titleID, bodyID] = [newID(), newID()];
  const dialog = el("dialog", { class: kind, "aria-labelledby": titleID, "aria-describedby": kind === "question" && bodyID },
    el("h2", { id: titleID }, title), el("div", { class: "dialog-body", id: bodyID }, ...body), el("div", "dialog-buttons", ...buttons));
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Closes the dialogs of a screen that is leaving. */
export function closeScreenDialogs() {
  document.querySelectorAll("dialog").forEach((dialog) => dialog.matches(".question, .job") || dialog.close());
}

/** @type {{dialog: HTMLDialogElement, bar: HTMLProgressElement, detail: HTMLElement} | undefined} */
let shownJob;

/** @param {Job | null} job */
function showJob(job) {
  if (!job || !shownJob?.dialog.open) {
    shownJob?.dialog.close();
    shownJob = undefined;
  }
  if (!job) return;
  if (!shownJob) {
    const [bar, detail] = [el("progress"), el("p", "muted")];
    const dialog = openDialog({ title: job.title, kind: "job", body: [bar, detail], buttons: [button("", () => post("cancel"), t("cancel"))] });
    dialog.addEventListener("cancel", (event) => event.preventDefault());
    shownJob = { dialog, bar, detail };
  }
  const { dialog, bar, detail } = shownJob;
  fill(dialog.children[0], job.title);
  fill(detail, job.detail || "\u00a0");
  bar.setAttribute("aria-label", job.title);
  if (job.fraction < 0) bar.removeAttribute("value");
  else bar.value = job.fraction;
}

/** @type {{id: number, dialog: HTMLDialogElement} | undefined} */
let shownQuestion;

/** @param {Question | null} question */
function showQuestion(question) {
  if (question?.id === shownQuestion?.id) return;
  shownQuestion?.dialog.close();
  shownQuestion = undefined;
  if (!question) return;
  const reply = (/** @type {string} */ answer) => post("answer", { question: question.id, answer });
  const buttons = question.answers.map(({ id, label }, i) => button(i === 0 ? "primary" : "", () => reply(id), label));
  const dialog = openDialog({
    title: question.title,
    kind: "question",
    body: [question.text && el("p", {}, question.text), question.detail && el("p", "path", question.detail), findingList(question.findings)],
    buttons: [...buttons].reverse(),
  });
  dialog.setAttribute("role", "alertdialog");
  dialog.addEventListener("cancel", () => reply(""));
  buttons[0].focus();
  shownQuestion = { id: question.id, dialog };
}

/** @type {{id: number, dialog: HTMLDialogElement} | undefined} */
let shownDocument;

/** @param {State["document"]} wanted a receipt or an inventory */
function showDocument(wanted) {
  if (!wanted || wanted.id === shownDocument?.id) return;
  const { id, title } = wanted;
  const close = button("primary", () => dialog.close(), t("close"));
  const dialog = openDialog({
    title,
    kind: "document",
    body: [el("iframe", { title, sandbox: "allow-same-origin", src: address("document", { id: String(id) }) })],
    buttons: [
      button({ "data-key": "print" }, () => post("save-document", true), t("saveAndPrint")),
      button({ "data-key": "save-document" }, () => post("save-document", false), t("saveDocument")),
      close,
    ],
  });
  dialog.addEventListener("close", () => post("close-document"));
  close.focus();
  shownDocument = { id, dialog };
}

const notices = el("div", { class: "notices", role: "status" });
/** @type {number | undefined} */
let lastNotice;

/** @param {State} state */
function showNotice({ notice_id: id, notice }) {
  // Whatever lies outside an open dialog is hidden behind it.
  const holder = [...document.querySelectorAll("dialog[open]")].pop() ?? document.body;
  if (notices.parentNode !== holder) holder.append(notices);
  if (lastNotice !== undefined && id !== lastNotice) {
    const shown = el("p", {}, notice);
    fill(notices, shown);
    setTimeout(() => shown.remove(), 5000);
  }
  lastNotice = id;
}

/** @param {State} state */
export function updateDialogs(state) {
  showJob(state.question ? null : state.job);
  showDocument(state.document);
  showQuestion(state.question);
  showNotice(state);
}
