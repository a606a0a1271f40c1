/** @import {Control, Finding, Form, Value} from "../types.js" */
import { edit } from "../api.js";
import { Feedback } from "./feedback.js";
import { FileEntries } from "./entries.js";
import { valuesAlong } from "./values.js";

/** The form's values, and the way from a keystroke to the handler. */
export class Draft {
  /**
   * @param {number} work its id
   * @param {Form} form
   * @param {() => void} refresh draws the findings again
   */
  constructor(work, form, refresh) {
    this.work = work;
    this.form = form;
    this.feedback = new Feedback(work, (finding) => this.valuesAt(finding), refresh, (code) => this.files.accept(code, ""));
    this.files = new FileEntries(this);
    /** @type {(key: string) => void} shows a value that was changed from outside its field */
    this.redrawField = () => {};
  }

  /** @param {string} path */
  value(path) {
    return (this.form.values[path] ??= {});
  }

  /** @param {string} path */
  changed(path) {
    edit(this.work, path, this.value(path));
  }

  /**
   * @param {Finding} finding
   * @returns {Control | undefined}
   */
  controlOf({ field = "" }) {
    return this.form.controls.find(({ key }) => field.startsWith(key) && /^($|[.[])/.test(field.slice(key.length)));
  }

  /**
   * The values that a finding lies within, the innermost first.
   * @param {Finding} finding
   * @returns {Value[]}
   */
  valuesAt(finding) {
    const key = this.controlOf(finding)?.key;
    return key && finding.field ? valuesAlong(this.value(key), finding.field.slice(key.length)) : [];
  }
}
