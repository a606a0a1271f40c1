// The choice of what kind of package to make, and where.

/** @import {Part, Work} from "../types.js" */
import { post } from "../api.js";
import { button, el, redraw } from "../dom.js";
import { radios } from "../form/inputs.js";
import { t } from "../texts.js";

/** @returns {Part<Work>} */
export function packingSection() {
  const element = el("section", "card");

  /** @param {Work} work */
  function draw({ tar, output, table }) {
    const each = table?.each ?? false;
    /**
     * @param {"tar" | "each"} key
     * @param {string[]} words its label, its help, and the names of off and on
     */
    const choice = (key, [label, help, off, on]) =>
      el("div", { class: "field", role: "radiogroup", "aria-label": `${label}. ${help}` },
        el("span", "label", label), el("p", "help", help),
        radios([{ code: `${key}-off`, label: off }, { code: `${key}-on`, label: on }], `${key}-${{ tar, each }[key] ? "on" : "off"}`,
          (code) => post("packing", { tar, each, [key]: code.endsWith("on") })));
    return [
      el("h2", {}, t(each ? "thePackages" : "thePackage")),
      table && choice("each", [t("howMany"), t("eachHelp"), t("oneForAll"), t("oneEach")]),
      choice("tar", [t("archiveKind"), t("tarHelp"), "Zip", "Tar"]),
      el("div", "field",
        el("p", "label", t(each ? "savedIn" : "savedAs")),
        el("div", "row", el("p", "path", output), button({ "data-key": "output" }, () => post("choose-output"), t("change")))),
    ];
  }
  return { element, update: (work) => redraw(element, [work.tar, work.output, work.table?.each], () => draw(work)) };
}
