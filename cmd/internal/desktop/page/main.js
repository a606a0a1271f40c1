// Draws the screen that the state calls for.

/** @import {Form, Part, State} from "./types.js" */
import { current, delivered, follow, get, post } from "./api.js";
import { closeScreenDialogs, updateDialogs } from "./dialogs.js";
import { showDropTarget } from "./drop.js";
import { keepFocus } from "./focus.js";
import { deliveredScreen } from "./screens/delivered.js";
import { draftScreen } from "./screens/draft.js";
import { showProposal } from "./screens/proposal.js";
import { resultScreen } from "./screens/result.js";
import { startScreen } from "./screens/start.js";
import { tableScreen } from "./screens/table.js";

/** @type {Part<State> | undefined} */
let screen;
/** What the screen was made for, and what the next is being made for. */
let shown = { subject: "", edition: "" };
let wanted = shown;

/**
 * A screen is made anew when its subject changes, and when the same subject must be drawn differently.
 * @param {State} state
 */
function identify({ result, delivered: delivery, work, language }) {
  let subject = `work ${work?.id}`;
  if (result) subject = `result ${result.folder} ${result.archives[0].name}`;
  if (delivery) subject = `delivery ${delivery.name}`;
  return { subject, edition: `${subject} ${language} ${work?.draft.revision}` };
}

/** @param {State} state */
async function makeScreen({ result, delivered: delivery, work }) {
  if (delivery) return deliveredScreen();
  if (result) return resultScreen();
  if (!work) return startScreen();
  await delivered();
  const form = /** @type {Form | null} */ (await get("form"));
  if (!form) return startScreen();
  return work.table ? tableScreen(work, form) : draftScreen(work, form);
}

/** @param {State} state */
async function changeScreen(state) {
  const mine = identify(state);
  wanted = mine;
  const next = await makeScreen(state);
  if (wanted !== mine) return;
  const focusKey = mine.subject === shown.subject && document.activeElement?.getAttribute("data-key");
  const scrolled = mine.subject === shown.subject ? document.querySelector("main")?.scrollTop : 0;
  closeScreenDialogs();
  screen?.element.remove();
  [screen, shown] = [next, mine];
  document.documentElement.lang = state.language;
  document.body.prepend(next.element);
  draw(current());
  next.element.querySelector("main")?.scrollTo(0, scrolled ?? 0);
  const focus = (focusKey && next.element.querySelector(`[data-key="${focusKey}"]`)) || next.element.querySelector("h1");
  /** @type {HTMLElement | null} */ (focus)?.focus({ preventScroll: true });
}

/** @param {State} state */
function draw(state) {
  const { edition } = identify(state);
  if (edition !== wanted.edition) changeScreen(state);
  else if (edition === shown.edition) screen?.update(state);
  showProposal(state);
  updateDialogs(state);
}

// The user may have been away to change the files.
addEventListener("focus", () => current()?.work && post("recheck"));
addEventListener("contextmenu", (event) => {
  const isText = event.target instanceof Element && event.target.matches("input, textarea");
  if (!isText && getSelection()?.isCollapsed) event.preventDefault();
});
addEventListener("keydown", (event) => {
  const target = { s: "#save", Enter: "#pack" }[event.key];
  const pressed = (event.ctrlKey || event.metaKey) && target && document.querySelector(target);
  if (!(pressed instanceof HTMLElement)) return;
  event.preventDefault();
  if (event.key === "s" || !document.querySelector("dialog[open]")) pressed.click();
});
showDropTarget();
keepFocus();
follow(draw);
