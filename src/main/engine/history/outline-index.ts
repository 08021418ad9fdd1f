import { ByteReader, ByteWriter } from '#shared/bytes.ts';
import type { HistoryStore } from '../ports.ts';
import { readOutline, writeOutline, type Outline } from './outline.ts';

/** Stored in project files, so it never changes. */
const BATCHES_PER_PAGE = 32;

type Page = Map<number, Outline>;

/** The outlines of batches, by id. They are stored in pages, each read when it is first needed. Any may be absent. */
export class OutlineIndex {
  private readonly store: HistoryStore;
  private readonly pages = new Map<number, Page>();
  private readonly unsaved = new Map<number, Page>();

  constructor(store: HistoryStore) {
    this.store = store;
  }

  get(id: number): Outline | undefined {
    return this.page(pageOf(id)).get(id);
  }

  set(id: number, outline: Outline): void {
    const page = this.page(pageOf(id));
    page.set(id, outline);
    this.unsaved.set(pageOf(id), page);
  }

  delete(id: number): void {
    const page = this.page(pageOf(id));
    if (page.delete(id)) this.unsaved.set(pageOf(id), page);
    if (page.size === 0) this.pages.delete(pageOf(id));
  }

  save(): void {
    for (const [number, page] of this.unsaved) {
      const writer = new ByteWriter();
      for (const [id, outline] of page) {
        writer.uint(id);
        writeOutline(writer, outline);
      }
      this.store.writeOutlinePage(number, writer.finish());
    }
    this.unsaved.clear();
  }

  private page(number: number): Page {
    let page = this.pages.get(number);
    if (!page) this.pages.set(number, (page = this.unsaved.get(number) ?? this.read(number)));
    return page;
  }

  private read(number: number): Page {
    const page: Page = new Map();
    for (const reader = new ByteReader(this.store.readOutlinePage(number)); !reader.done;)
      page.set(reader.uint(), readOutline(reader));
    return page;
  }
}

function pageOf(id: number): number {
  return Math.floor(id / BATCHES_PER_PAGE);
}
