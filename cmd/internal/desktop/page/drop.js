// A drop reaches the handler from the window, since a page is never told where files lie. The page only shows that one is welcome.

import { el } from "./dom.js";
import { t } from "./texts.js";

/** @typedef {{OnFileDrop: (listener: () => void, onlyOnTargets: boolean) => void}} WailsRuntime */

export function showDropTarget() {
  // On Windows, Wails passes drops on only while the page has a listener.
  /** @type {{runtime?: WailsRuntime}} */ (window).runtime?.OnFileDrop(() => {}, false);

  const veil = el("div", { class: "drop-veil", "aria-hidden": "true" });
  let timer = 0;
  /** @param {number} delay */
  const hideAfter = (delay) => {
    clearTimeout(timer);
    timer = setTimeout(() => veil.remove(), delay);
  };
  /** @param {DragEvent} event */
  const holdsFiles = (event) => event.dataTransfer?.types.some((type) => type === "Files" || type === "text/uri-list");

  addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    veil.textContent = t("dropNow");
    if (!veil.isConnected) document.body.prepend(veil);
    hideAfter(1500); // not every system says when a drag has ended
  });
  addEventListener("dragleave", () => hideAfter(100));
  addEventListener("drop", (event) => {
    if (holdsFiles(event)) event.preventDefault(); // or the file would take the page's place
    hideAfter(0);
  });
}
