import type { Tag } from '#shared/nbt/tag.ts';
import { wordCount } from '#shared/wording.ts';
import { composePatches } from '../../tag-patches/compose.ts';
import { changedPaths, patchSize, patchTouches, type TagPath } from '../../tag-patches/inspect.ts';
import { readPatch, writePatch } from '../../tag-patches/patch-codec.ts';
import { Drafts, patchFits, type TagPatch } from '../../tag-patches/patch.ts';
import {
  defineRecordKind,
  tableNamed,
  type NetChanges,
  type RecordBuilder,
  type RecordKind,
  type RecordOutput,
  type RecordView,
} from '../record-kind.ts';
import type { Heading } from '../records.ts';

export interface DocumentsSpec {
  /** Stored in project files, so it never changes. */
  readonly name: string;
  /** The type of its changes in the event list, and of their links in "why" chains. Without one they are left out. */
  readonly eventType?: string;
  /** What events call a document. By default, its key. */
  label?(key: string): string;
}

/** What a record needs of its table. */
export interface DocumentTable {
  readonly spec: DocumentsSpec;
  root(key: string): Tag | undefined;
  /** Writes without recording. */
  replay(key: string, patch: TagPatch, heading: Heading): void;
}

// The record's value, and its objects.
const KEY = 0;
const TABLE = 0;
const PATCH = 1;

/** So many tags in a patch take about the space of an ordinary record. */
const TAGS_PER_RECORD = 4;
const PATHS_SHOWN = 3;

export function weightOfPatch(patch: TagPatch): number {
  return Math.ceil(patchSize(patch) / TAGS_PER_RECORD);
}

class NetDocuments implements NetChanges {
  private readonly tables = new Map<DocumentTable, Map<string, TagPatch>>();
  private readonly drafts = new Drafts();

  get size(): number {
    const patches = this.tables.values().flatMap((table) => table.values());
    return patches.reduce((size, patch) => size + weightOfPatch(patch), 0);
  }

  add(record: RecordView): void {
    let patches = this.tables.get(tableOf(record));
    if (!patches) this.tables.set(tableOf(record), (patches = new Map()));
    const key = record.name(KEY);
    const patch = composePatches(patches.get(key), patchOf(record), this.drafts);
    if (patch) patches.set(key, patch);
    else patches.delete(key);
  }

  writeTo(output: RecordOutput): void {
    this.drafts.seal();
    for (const [table, patches] of this.tables)
      for (const [key, patch] of patches) recordPatch(output.add(DOCUMENT), table, key, patch);
  }
}

export const DOCUMENT: RecordKind = defineRecordKind({
  name: 'document',
  values: ['delta'],
  objectWriter: (writer) => (record) => {
    writer.symbol(tableOf(record).spec.name);
    writePatch(writer, patchOf(record));
  },
  objectReader: (reader, tables) => (record) =>
    record.attach(tableNamed(tables, reader.symbol())).attach(readPatch(reader)),
  change: {
    Net: NetDocuments,
    replay: (record, _world, heading) => tableOf(record).replay(record.name(KEY), patchOf(record), heading),
    fits: (record, _world, heading) =>
      patchFits(tableOf(record).root(record.name(KEY)), patchOf(record), heading),
  },
  eventType: (record) => tableOf(record).spec.eventType,
  describe(record) {
    const key = record.name(KEY);
    return { text: `${tableOf(record).spec.label?.(key) ?? key}: ${wordPatch(patchOf(record))}`, key };
  },
  linkKey: (record) => tableOf(record).spec.eventType && `${tableOf(record).spec.name} ${record.name(KEY)}`,
});

export function recordPatch(record: RecordBuilder, table: DocumentTable, key: string, patch: TagPatch): void {
  record.values(record.nameId(key)).attach(table).attach(patch);
}

/** The key of the document that a record of any kind changes, if it is one of this table's. */
export function changedDocument(record: RecordView, table: DocumentTable): string | undefined {
  return record.kind === DOCUMENT && tableOf(record) === table ? record.name(KEY) : undefined;
}

/** Whether a record of any kind changes this document at or beneath `path`. */
export function changesDocument(
  record: RecordView,
  table: DocumentTable,
  key: string,
  path: TagPath = [],
): boolean {
  return changedDocument(record, table) === key && patchTouches(patchOf(record), path);
}

function tableOf(record: RecordView): DocumentTable {
  return record.object(TABLE) as DocumentTable;
}

export function patchOf(record: RecordView): TagPatch {
  return record.object(PATCH) as TagPatch;
}

/** `players[2].name, round changed`. */
function wordPatch(patch: TagPatch): string {
  if (patch.type === 'replace') return patch.after ? 'data set' : 'data removed';
  const wordKey = (key: string | number, depth: number): string =>
    typeof key === 'number' ? `[${key}]` : depth === 0 ? key : `.${key}`;
  const paths = [...new Set(changedPaths(patch).map((path) => path.map(wordKey).join('')))];
  const more = paths.length > PATHS_SHOWN ? ` and ${wordCount(paths.length - PATHS_SHOWN, 'more path')}` : '';
  return `${paths.slice(0, PATHS_SHOWN).join(', ')}${more} changed`;
}
