/** "TkSt", in the file's header. */
export const APPLICATION_ID = 0x546b5374;

/**
 * Step n brings a project from format n to n + 1, and `user_version` counts the steps taken.
 * A released step is never edited, not even its spaces. `docs/project-file.md` describes the tables.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE documents (checksum INTEGER NOT NULL, key TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;

  CREATE TABLE source_files (
    checksum INTEGER NOT NULL, path TEXT NOT NULL, part INTEGER NOT NULL, data BLOB NOT NULL,
    PRIMARY KEY (path, part)
  ) STRICT;

  CREATE TABLE states (checksum INTEGER NOT NULL, id INTEGER PRIMARY KEY, text TEXT NOT NULL) STRICT;
  CREATE TABLE sections (
    checksum INTEGER NOT NULL, dimension INTEGER NOT NULL, x INTEGER NOT NULL, z INTEGER NOT NULL, y INTEGER NOT NULL,
    data BLOB NOT NULL,
    PRIMARY KEY (dimension, x, z, y)
  ) STRICT;
  CREATE TABLE row_pages (
    checksum INTEGER NOT NULL, name TEXT NOT NULL, page INTEGER NOT NULL, data BLOB NOT NULL,
    PRIMARY KEY (name, page)
  ) STRICT;

  CREATE TABLE batches (
    checksum INTEGER NOT NULL, id INTEGER PRIMARY KEY, parent INTEGER, kind TEXT NOT NULL, depth INTEGER NOT NULL,
    start INTEGER NOT NULL, end INTEGER NOT NULL, tick INTEGER NOT NULL, bytes INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE batch_records (checksum INTEGER NOT NULL, id INTEGER PRIMARY KEY, data BLOB NOT NULL) STRICT;
  CREATE TABLE intents (checksum INTEGER NOT NULL, serial INTEGER PRIMARY KEY, json TEXT NOT NULL) STRICT;
  CREATE TABLE input_runs (
    checksum INTEGER NOT NULL, id INTEGER PRIMARY KEY, previous INTEGER, serial INTEGER NOT NULL, tick INTEGER NOT NULL,
    start INTEGER NOT NULL, end INTEGER NOT NULL, problem TEXT
  ) STRICT;
  CREATE TABLE attachments (checksum INTEGER NOT NULL, digest TEXT PRIMARY KEY, data BLOB NOT NULL) STRICT;
  `,
  // Format 2 has the same tables. Each batch says its own format, so those of format 1 stay as they are.
  '',
];

export const TABLES = [
  'documents',
  'source_files',
  'states',
  'sections',
  'row_pages',
  'batches',
  'batch_records',
  'intents',
  'input_runs',
  'attachments',
] as const;

export type TableName = (typeof TABLES)[number];
