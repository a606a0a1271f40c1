/** @import {Finding, Value} from "../types.js" */
import { button, el, firstInput, newID, redraw } from "../dom.js";
import { findingList } from "../findings.js";
import { t } from "../texts.js";

/** How long a pause in the typing must be, in milliseconds, before a half-typed value is found fault with. */
const pause = 900;

/** The work whose user has tried to pack. Until then, an empty field is no error. */
let revealedFor = 0;

/** Shows findings beside the values that they are about. */
export class Feedback {
  /**
   * @param {number} work its id
   * @param {(finding: Finding) => Value[]} valuesAt
   * @param {() => void} refresh calls show again
   * @param {(code: string) => void} accept takes a warning that the user has weighed
   */
  constructor(work, valuesAt, refresh, accept) {
    this.accept = accept;
    this.work = work;
    this.valuesAt = valuesAt;
    this.refresh = refresh;
    /** @type {WeakMap<Value, HTMLElement>} */
    this.places = new WeakMap();
    /** @type {Map<HTMLElement, Finding[]>} */
    this.shown = new Map();
    this.typingTimer = 0;
  }

  /**
   * Makes the place for a value's findings. It goes last in the element that holds the value's inputs.
   * @param {Value} value
   */
  placeFor(value) {
    const place = el("div", { class: "feedback", id: newID(), "aria-live": "polite" });
    this.places.set(value, place);
    return place;
  }

  noteTyping() {
    clearTimeout(this.typingTimer);
    this.typingTimer = setTimeout(() => this.stopTyping(), pause);
  }

  isTyping() {
    return this.typingTimer !== 0;
  }

  stopTyping() {
    this.typingTimer = 0;
    this.refresh();
  }

  revealMissing() {
    revealedFor = this.work;
    this.stopTyping();
  }

  /**
   * @param {Finding[]} findings
   * @returns {Finding[]} those that have no place
   */
  show(findings) {
    /** @type {Map<HTMLElement, Finding[]>} */
    const next = new Map();
    const placeless = findings.filter((finding) => {
      const place = this.valuesAt(finding).map((value) => this.places.get(value)).find((found) => found?.isConnected);
      if (place && this.isDue(finding, place)) next.set(place, [...(next.get(place) ?? []), { ...finding, where: "" }]);
      return !place;
    });
    for (const place of new Set([...this.shown.keys(), ...next.keys()])) {
      const here = next.get(place) ?? [];
      redraw(place, here, () => [findingList(here, ({ holds_back: holdsBack, code }) => holdsBack && button("small", () => this.accept(code), t("accept")))]);
      const input = place.parentElement && firstInput(place.parentElement);
      if (here.some(({ severity }) => severity === "error")) input?.setAttribute("aria-invalid", "true");
      else input?.removeAttribute("aria-invalid");
      const described = input?.getAttribute("aria-describedby") ?? "";
      if (!described.split(" ").includes(place.id)) input?.setAttribute("aria-describedby", `${place.id} ${described}`.trim());
    }
    this.shown = next;
    return placeless;
  }

  /**
   * @param {Finding} finding
   * @param {HTMLElement} place
   */
  isDue(finding, place) {
    if (finding.is_missing) return revealedFor === this.work;
    const isBeingTyped = this.isTyping() && place.closest(".card, dialog")?.contains(document.activeElement);
    return !isBeingTyped || (this.shown.get(place) ?? []).some(({ message }) => message === finding.message);
  }
}
