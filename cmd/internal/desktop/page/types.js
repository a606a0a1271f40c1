// What the handler sends. The Go types of the same names say what the keys mean.

/**
 * @typedef {object} State
 * @property {number} version
 * @property {string} release
 * @property {Language} language
 * @property {Server} server
 * @property {boolean} has_password
 * @property {Work | null} work
 * @property {Proposal | null} proposal
 * @property {Delivered | null} delivered
 * @property {Result | null} result
 * @property {{id: number, title: string} | null} document
 * @property {Job | null} job
 * @property {Question | null} question
 * @property {number} notice_id
 * @property {string} notice
 */

/**
 * @typedef {object} Work
 * @property {number} id
 * @property {string} name
 * @property {boolean} is_loose
 * @property {boolean} is_checked
 * @property {boolean} is_current
 * @property {boolean} is_inspected
 * @property {number} listing
 * @property {number} files
 * @property {string} size
 * @property {number} errors
 * @property {number} warnings
 * @property {Finding[]} findings
 * @property {string} output
 * @property {boolean} tar
 * @property {{revision: number, is_unsaved: boolean, suggested: Record<string, string>, emptied: string[]}} draft
 * @property {Table | null} table
 * @property {boolean} is_row
 * @property {number} tests
 * @property {boolean} can_be_real
 */

/**
 * @typedef {object} Finding
 * @property {"error" | "warning" | "note"} severity
 * @property {string} code
 * @property {string} message
 * @property {string} hint
 * @property {string} where
 * @property {string} [of]
 * @property {boolean} [holds_back]
 * @property {string} [field]
 * @property {number} [line]
 * @property {boolean} [in_sheet]
 * @property {boolean} [is_missing]
 * @property {string} [path]
 * @property {number} [more]
 */

/**
 * @typedef {object} Result
 * @property {boolean} is_made
 * @property {boolean} is_sound
 * @property {boolean} can_send
 * @property {boolean} has_zip
 * @property {boolean} is_other
 * @property {boolean} is_doubted
 * @property {boolean} was_delivered
 * @property {number} tests
 * @property {number} skipped
 * @property {number} sendings
 * @property {number} count
 * @property {string} folder
 * @property {Archive[]} archives
 * @property {Finding[]} findings
 */

/**
 * @typedef {object} Control
 * @property {string} key
 * @property {string} label
 * @property {string} help
 * @property {string} example
 * @property {string} group
 * @property {number} group_order
 * @property {string} kind
 * @property {Choice[]} [choices]
 * @property {Control[]} [fields]
 * @property {boolean} [many]
 * @property {boolean} [needed]
 * @property {boolean} [offered]
 * @property {boolean} [unused]
 */

/**
 * @typedef {object} FileRow
 * @property {string} path
 * @property {string} name
 * @property {number} depth
 * @property {string} size
 * @property {string} role
 * @property {string} format
 * @property {string} puid
 * @property {boolean} is_image
 * @property {number} [holds]
 * @property {boolean} [is_open]
 * @property {number} [more]
 */

/**
 * @typedef {object} Row
 * @property {number} number
 * @property {string} name
 * @property {boolean} has_title
 * @property {number} line
 * @property {string} isbn
 * @property {number} files
 * @property {string} size
 * @property {string} first
 * @property {string} cover
 * @property {"due" | "test" | "done" | "idle" | "faulty"} mood
 * @property {string} state
 * @property {string} deadline
 * @property {boolean} is_late
 * @property {boolean} has_form
 * @property {Finding[]} findings
 */

/**
 * @typedef {object} Summary
 * @property {number} count
 * @property {number} tests
 * @property {{title: string, terms: string, status: string, is_test: boolean}[]} going
 * @property {string[]} staying
 * @property {number} held
 * @property {Finding[]} findings
 */

/**
 * @typedef {object} Delivery
 * @property {string} name
 * @property {string} sha256
 * @property {string} sent
 * @property {string} title
 * @property {number} count
 * @property {boolean} is_test
 * @property {boolean} has_tests
 * @property {boolean} is_uncertain
 * @property {boolean} has_receipt
 */

/** @typedef {Summary & {id: number, kind: string, can_send: boolean, can_replace: boolean}} Proposal */
/** @typedef {Summary & {name: string, sha256: string, url: string, size: string}} Delivered */
/** @typedef {{deliveries: Delivery[], more: number, findings: Finding[]}} History */
/** @typedef {{rows: Row[], more: number}} Rows */
/** @typedef {{letter: string, heading: string, sample: string, key: string}} Column */
/** @typedef {{columns: Column[], choices: Choice[]}} Columns */
/** @typedef {"en" | "sv"} Language */
/** @typedef {{protocol: string, host: string, user: string}} Server */
/** @typedef {{each: boolean, has_file: boolean, is_spreadsheet: boolean, count: number, due: number, held: number, faulty: number}} Table */
/** @typedef {{name: string, title: string, publications: number, files: number, size: string, is_sound: boolean, is_test: boolean, sent_to: string}} Archive */
/** @typedef {{title: string, fraction: number, detail: string}} Job */
/** @typedef {{id: number, title: string, text: string, detail: string, findings: Finding[], answers: {id: string, label: string}[]}} Question */
/** @typedef {{code: string, label: string}} Choice */
/** @typedef {{text?: string, items?: Value[], keys?: Record<string, Value>, keeps_key?: boolean}} Value */
/** @typedef {{profile: string, readable: boolean, controls: Control[], values: Record<string, Value | null>}} Form */
/** @typedef {{path: string, name: string, why: string, is_excluded: boolean}} LeftOut */
/** @typedef {{files: FileRow[], more_files: number, left_out: LeftOut[], left_out_count: number}} Files */

/**
 * A part of the page that follows some of the state.
 * @template T
 * @typedef {{element: HTMLElement, update: (state: T) => void}} Part
 */

export {};
