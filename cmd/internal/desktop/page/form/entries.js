/** @import {Finding, Value} from "../types.js" */
/** @import {Draft} from "./draft.js" */
import { inner, isFilled, itemsOf, setText, textOf } from "./values.js";

/** The keys that are set from the list of files, and not in the form. */
export const fileKeys = ["files", "cover", "exclude"];

const naturalOrder = new Intl.Collator("sv", { numeric: true });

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

/**
 * A path, and those of the folders that it lies in.
 * @param {string} path
 */
const withFolders = (path) => path.split("/").map((_, i, steps) => steps.slice(0, i + 1).join("/"));

/** What the sheet says about single files and folders. */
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
    return new Set(["files", "cover"].flatMap((key) => itemsOf(this.draft.value(key))).filter((value) => saysMore(value, "role", "accept")).map(pathOf));
  }

  /**
   * A file's entry. A new one joins the sheet when it is first changed.
   * @param {string} path
   * @returns {Entry}
   */
  entryFor(path) {
    return this.about(path)[0] ?? { key: "files", value: { keys: { path: { text: path } } } };
  }

  /** @param {...Entry} entries */
  changed(...entries) {
    for (const entry of entries) {
      if (entry.key === "files" && !saysMore(entry.value)) this.remove(entry);
      else this.add(entry);
    }
  }

  /**
   * The order of the entries can become that of the package, so it must not be the order of the clicks.
   * @param {Entry} entry
   */
  add({ key, value }) {
    const items = itemsOf(this.draft.value(key));
    if (!items.includes(value)) {
      const path = pathOf(value);
      const later = items.findIndex((item) => naturalOrder.compare(pathOf(item), path) > 0);
      items.splice(later < 0 ? items.length : later, 0, value);
    }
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

  /**
   * @param {string} code of a warning that the user has weighed
   * @param {string} path of the file that it is about, or "" for all of them
   */
  accept(code, path) {
    if (!path) {
      this.add({ key: "accept", value: { text: code } });
      this.draft.redrawField("accept");
      return;
    }
    const entry = this.entryFor(path);
    itemsOf(inner(entry.value, "accept")).push({ text: code });
    this.changed(entry);
  }

  /**
   * Leaves out files and folders, and sets aside all that was said about them and their content.
   * @param {...string} paths
   */
  leaveOut(...paths) {
    const leaving = new Set(paths);
    paths.forEach((path) => this.setAside.set(path, []));
    for (const entry of ["files", "cover"].flatMap((key) => itemsOf(this.draft.value(key)).map((value) => ({ key, value })))) {
      const path = withFolders(pathOf(entry.value)).find((above) => leaving.has(above));
      if (path === undefined) continue;
      this.setAside.get(path.replace(/\/$/, ""))?.push(entry);
      this.remove(entry);
    }
    const outermost = paths.filter((path) => withFolders(path).find((above) => leaving.has(above)) === path);
    outermost.forEach((path) => this.add({ key: "exclude", value: { text: path } }));
  }

  /** Returns a test of whether a path is left out, by its own name or a folder's. */
  leftOutTest() {
    const excluded = new Set(itemsOf(this.draft.value("exclude")).map(pathOf));
    return (/** @type {string} */ path) => withFolders(path).some((above) => excluded.has(above));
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
    this.setAside.get(path.replace(/\/$/, ""))?.forEach((entry) => this.add(entry));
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
