import { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { packTag } from '#shared/nbt/packed.ts';
import { tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { Journal, PendingChanges } from '../history/journal.ts';
import {
  DOCUMENT,
  recordPatch,
  weightOfPatch,
  type DocumentsSpec,
  type DocumentTable,
} from '../history/kinds/documents.ts';
import type { Heading } from '../history/records.ts';
import type { RowKey, StateStore } from '../ports.ts';
import { diffTags } from '../tag-patches/diff.ts';
import { NetWrites, WHOLE } from '../tag-patches/net-writes.ts';
import { readPatch, writePatch } from '../tag-patches/patch-codec.ts';
import { applyPatch, Drafts, type TagPatch } from '../tag-patches/patch.ts';
import type { WorldTable } from './table.ts';

/** What storing a page costs beyond its bytes. */
const PAGE_OVERHEAD = 128;
/** Lets a small table take some changes before it is rewritten. */
const SLACK_BYTES = 16_384;

/**
 * NBT compounds by key. Writes within a step are recorded once, as a patch. They are stored as a page of whole
 * documents and then pages of patches, and rewritten once the patches outweigh the first page.
 *
 * The order of a compound's keys is not part of the state: it may differ after a rewind, so nothing may depend on it.
 */
export class Documents implements WorldTable, DocumentTable, PendingChanges {
  readonly spec: DocumentsSpec;
  /** Rises with every change, rewinds included, so that what is worked out from the documents can be kept. */
  revision = 0;
  private readonly journal: Journal;
  private readonly documents = new Map<string, Compound>();
  /** For each that was written in this step. */
  private readonly unrecorded = new Map<string, NetWrites>();
  /** For each that has changed since the last save: what the store holds. */
  private readonly unsaved = new Map<string, Tag | undefined>();
  private readonly drafts = new Drafts();
  private firstPageBytes = 0;
  private patchBytes = 0;

  constructor(spec: DocumentsSpec, journal: Journal) {
    this.spec = spec;
    this.journal = journal;
  }

  get name(): string {
    return this.spec.name;
  }

  get size(): number {
    return this.documents.size;
  }

  get(key: string): Compound | undefined {
    this.drafts.seal();
    return this.documents.get(key);
  }

  /** Sorted. */
  keys(): string[] {
    return [...this.documents.keys()].sort();
  }

  /** Undefined deletes it. Build the new document from the old one, so that they share what has not changed. */
  set(key: string, document: Compound | undefined, reach = WHOLE): void {
    if (document === this.get(key)) return;
    let writes = this.unrecorded.get(key);
    if (!writes) {
      writes = new NetWrites(this.root(key));
      if (this.unrecorded.set(key, writes).size === 1) this.journal.flushLater(this);
    }
    writes.note(reach, this.journal.line);
    this.noteUnsaved(key);
    this.put(key, document);
  }

  root(key: string): Tag | undefined {
    const document = this.documents.get(key);
    return document && tag.compound(document);
  }

  flush(): void {
    for (const [key, writes] of this.unrecorded) {
      for (const [patch, line] of writes.patchesTo(this.root(key)))
        recordPatch(this.journal.addNet(DOCUMENT, line, weightOfPatch(patch)), this, key, patch);
    }
    this.unrecorded.clear();
  }

  replay(key: string, patch: TagPatch, heading: Heading): void {
    this.noteUnsaved(key);
    const root = applyPatch(this.root(key), patch, heading, this.drafts);
    this.put(key, root?.type === 'compound' ? root.value : undefined);
  }

  load(store: StateStore): void {
    this.revision++;
    this.documents.clear();
    this.unrecorded.clear();
    this.firstPageBytes = this.patchBytes = 0;
    for (const page of store.readRowPages(this.name)) {
      for (const reader = new ByteReader(page); !reader.done;)
        this.replay(reader.text(), readPatch(reader), 'forwards');
      this.countPage(page);
    }
    this.unsaved.clear();
    this.drafts.seal();
  }

  save(store: StateStore): RowKey[] {
    if (this.unsaved.size === 0) return [];
    this.drafts.seal();
    const changed = [...this.unsaved.keys()];
    const page = this.pageOfChanges(this.unsaved);
    this.unsaved.clear();
    if (this.firstPageBytes === 0 || this.patchBytes + page.length <= this.firstPageBytes + SLACK_BYTES) {
      this.append(store, page);
    } else {
      store.deleteRowPages(this.name);
      this.firstPageBytes = this.patchBytes = 0;
      this.append(store, this.pageOfChanges(this.documents.keys().map((key) => [key, undefined])));
    }
    return changed;
  }

  digest(writer: ByteWriter): void {
    for (const [key, document] of sortedEntries(this.documents)) {
      writer.text(key);
      digestTag(writer, tag.compound(document));
    }
  }

  private put(key: string, document: Compound | undefined): void {
    this.revision++;
    if (document) this.documents.set(key, document);
    else this.documents.delete(key);
  }

  private noteUnsaved(key: string): void {
    if (!this.unsaved.has(key)) this.unsaved.set(key, this.root(key));
  }

  private pageOfChanges(since: Iterable<[string, Tag | undefined]>): Uint8Array {
    const writer = new ByteWriter();
    for (const [key, before] of since) {
      const patch = diffTags(before, this.root(key));
      if (!patch) continue;
      writer.text(key);
      writePatch(writer, patch);
    }
    return writer.finish();
  }

  private append(store: StateStore, page: Uint8Array): void {
    if (page.length === 0) return;
    store.appendRowPage(this.name, page);
    this.countPage(page);
  }

  private countPage({ length }: Uint8Array): void {
    if (this.firstPageBytes === 0) this.firstPageBytes = length;
    else this.patchBytes += length + PAGE_OVERHEAD;
  }
}

function sortedEntries<Value>(map: ReadonlyMap<string, Value>): [string, Value][] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The same for equal tags: keys are sorted, and an empty list's declared type is left out. */
export function digestTag(writer: ByteWriter, value: Tag): void {
  if (value.type !== 'compound' && value.type !== 'list') return packTag(writer, value);
  writer.symbol(value.type);
  const items = value.type === 'compound' ? sortedEntries(value.value) : [...value.value.entries()];
  writer.uint(items.length);
  for (const [key, item] of items) {
    if (typeof key === 'string') writer.symbol(key);
    digestTag(writer, item);
  }
}
