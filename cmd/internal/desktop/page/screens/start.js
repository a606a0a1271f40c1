// The first screen, which waits for a drop.

/** @import {Part, State} from "../types.js" */
import { current, post } from "../api.js";
import { button, el, icon } from "../dom.js";
import { t } from "../texts.js";
import { heading, topBar } from "./frame.js";
import { historySection } from "./history.js";

/** @returns {Part<State>} */
export function startScreen() {
  const history = historySection();
  const element = el("div", "screen start",
    topBar(el("span", "brand", "fgspubl ", el("span", "muted", current().release === "devel" ? "" : current().release))),
    el("main", {},
      el("div", "centred",
        heading(t("welcome")),
        el("p", "lead", t("welcomeText")),
        el("div", "drop-zone",
          el("img", { src: "icon.svg", alt: true, draggable: "false" }),
          el("h2", {}, t("dropHere")),
          el("p", "muted", t("filesStay")),
          el("div", "buttons",
            button("primary", () => post("choose-folder"), icon("folder"), t("chooseFolder")),
            button("", () => post("choose-files"), icon("file"), t("chooseFiles")))),
        el("ul", "other-ways",
          el("li", {}, icon("table"), el("p", {}, el("strong", {}, t("manyTitles")), t("manyTitlesText"))),
          el("li", {}, icon("receipt"), el("p", {}, el("strong", {}, t("havePackage")), t("havePackageText")))),
        button({ class: "quiet small", "data-key": "pronom" }, () => post("install-signatures"), t("oldFormats"))),
      history.element));
  return { element, update: history.update };
}
