// The page's talk with its handler.

/** @import {State, Value} from "./types.js" */

/** @type {State} */
let state;
/** @type {Set<(state: State) => void>} */
const listeners = new Set();

/** The latest state. It is there once the first listener has been called. */
export const current = () => state;

/** @param {State} next */
function receive(next) {
  if (!state || next.version > state.version) {
    state = next;
    listeners.forEach((listener) => listener(next));
  }
}

/**
 * @param {string} name
 * @param {Record<string, string>} [query]
 * @returns {Promise<unknown>}
 */
export async function get(name, query = {}) {
  return read(await fetch(address(name, query)));
}

/**
 * @param {string} name
 * @param {Record<string, string>} query
 */
export const address = (name, query) => `api/${name}?${new URLSearchParams(query)}`;

/**
 * Returns a get whose answer is dropped, as undefined, once a later one has been asked for.
 * @param {string} name
 */
export function latestOf(name) {
  let requests = 0;
  return async (/** @type {Record<string, string>} */ query = {}) => {
    requests++;
    const request = requests;
    const answer = await get(name, query);
    return request === requests ? answer : undefined;
  };
}

/** @param {Response} response */
async function read(response) {
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/**
 * Calls the listener with each new state, for as long as the page lives.
 * @param {(state: State) => void} listener
 */
export async function follow(listener) {
  listeners.add(listener);
  for (;;) {
    try {
      receive(/** @type {State} */ (await get("state", { after: String(state?.version ?? 0) })));
    } catch (error) {
      console.error(error);
      await new Promise((resume) => setTimeout(resume, 1000));
    }
  }
}

// Commands go one at a time, so that none overtakes the typing before it.
let queue = Promise.resolve();

/**
 * @param {string} name
 * @param {() => unknown} body called when the command's turn has come
 */
function enqueue(name, body) {
  queue = queue
    .then(async () => receive(await read(await fetch(`api/${name}`, { method: "POST", body: JSON.stringify(body()) }))))
    .catch((error) => console.error(error));
  return queue;
}

/**
 * @param {string} name
 * @param {unknown} [body]
 */
export const post = (name, body = {}) => enqueue(name, () => body);

/** @type {{work: number, values: Record<string, Value>} | undefined} */
let waitingEdit;

/**
 * Sends a control's value. Keystrokes that come while one is on its way go together.
 * @param {number} work
 * @param {string} path
 * @param {Value} value
 */
export function edit(work, path, value) {
  if (waitingEdit?.work !== work) {
    const body = { work, values: {} };
    waitingEdit = body;
    enqueue("edit", () => {
      if (waitingEdit === body) waitingEdit = undefined;
      return body;
    });
  }
  waitingEdit.values[path] = value;
}

/** Waits until the handler has all that was sent. */
export const delivered = () => queue;

/** Waits until the findings are those of what is typed now. */
export async function checked() {
  await queue;
  while (state.work && !state.work.is_current) {
    await new Promise((resume) => {
      const once = () => resume(listeners.delete(once));
      listeners.add(once);
    });
  }
}
