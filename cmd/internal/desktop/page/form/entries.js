/** @import {Finding, Value} from "../types.js" */
/** @import {Draft} from "./draft.js" */
import { inner, isFilled, itemsOf, setText, textOf } from "./values.js";

/** The keys that are set from the list of files, and not in the form. */
export const fileKeys = ["files", "cover", "exclude"];

/** @typedef {{key: string, value: Value}} Entry an item under one of those keys */

/** @param {Value} entry */
export const pathOf = (entry) => textOf(entry.keys?.path ?? entry).replaceAll("\\", "/").replace(/^\.\/|\/$/g, "").normalize();

/**
 * Whether an entry says more than which file it is about, and than any of the given keys.
 * @param {Value} entry
 * @param {...string} apartFrom
 */
export const saysMore = (entry, ...apartFrom) =>
  Object.entries(entry.keys ?? {}).some(([key, value]) => key !== "path" && !apartFrom.includes(key) && isFilled(value));

/**
 * What was said about files that are left out, should they be taken back. It outlives the form, which is drawn anew after packing.
 * @type {{work: number, entries: Map<string, Entry[]>}}
 */
let setAside = { work: 0, entries: new Map() };

/** What the sheet says about single files. */
export class FileEntries {
  /** @param {Draft} draft */
  constructor(draft) {
    this.draft = draft;
    if (setAside.work !== draft.work) setAside = { work: draft.work, entries: new Map() };
    this.setAside = setAside.entries;
  }

  /**
   * @param {string} path
   * @param {string[]} keys
   * @returns {Entry[]}
   */
  about(path, keys = ["files", "cover"]) {
    return keys.flatMap((key) => itemsOf(this.draft.value(key)).filter((value) => pathOf(value) === path).map((value) => ({ key, value })));
  }

  /** The paths of the files that have a description of their own. */
  described() {
    return new Set(["files", "cover"].flatMap((key) => itemsOf(this.draft.value(key))).filter((value) => saysMore(value, "role")).map(pathOf));
  }

  /**
   * A file's entry. A new one joins the sheet when it is first changed.
   * @param {string} path
   * @returns {Entry}
   */
  entryFor(path) {
    return this.about(path)[0] ?? { key: "files", value: { keys: { path: { text: path } } } };
  }

  /** @param {Entry} entry */
  changed(entry) {
    if (entry.key === "files" && !saysMore(entry.value)) this.remove(entry);
    else this.add(entry);
  }

  /** @param {Entry} entry */
  add({ key, value }) {
    const items = itemsOf(this.draft.value(key));
    if (!items.includes(value)) items.push(value);
    this.draft.changed(key);
  }

  /** @param {Entry} entry */
  remove({ key, value }) {
    const list = this.draft.value(key);
    list.items = itemsOf(list).filter((item) => item !== value);
    this.draft.changed(key);
  }

  /**
   * @param {Entry} entry
   * @param {string} role
   */
  setRole(entry, role) {
    setText(inner(entry.value, "role"), role);
    this.changed(entry);
  }

  /** @param {string} path */
  leaveOut(path) {
    const entries = this.about(path);
    this.setAside.set(path, entries);
    entries.forEach((entry) => this.remove(entry));
    this.add({ key: "exclude", value: { text: path } });
  }

  /**
   * The entries that leave out just this file or folder. One that a pattern leaves out has none.
   * @param {string} path
   */
  exclusions(path) {
    return this.about(path.replace(/\/$/, ""), ["exclude"]);
  }

  /** @param {string} path */
  takeBack(path) {
    this.exclusions(path).forEach((entry) => this.remove(entry));
    this.setAside.get(path)?.forEach((entry) => this.add(entry));
  }

  /** @param {Finding} finding */
  concerns(finding) {
    return fileKeys.includes(this.draft.controlOf(finding)?.key ?? "");
  }

  /**
   * @param {Finding} finding
   * @returns {Entry | undefined}
   */
  entryOf(finding) {
    const [key, value] = [this.draft.controlOf(finding)?.key, this.draft.valuesAt(finding).at(-2)];
    return key && value ? { key, value } : undefined;
  }
}
