import type { StateRow } from '#shared/api/debugging/state.ts';
import { printSnbt } from '#shared/nbt/snbt.ts';
import type { Tag } from '#shared/nbt/tag.ts';
import { quoteName, wordCount } from '#shared/wording.ts';
import { changedDocument, changesDocument } from '../../../engine/history/kinds/documents.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { TagPath } from '../../../engine/tag-patches/inspect.ts';
import { elementsOf } from '../../../game/data/collections.ts';
import type { Game } from '../../../game/game.ts';
import type { Listing } from './listing.ts';

/** A longer value is cut short, and so cannot be edited in place. */
const MAX_VALUE_LENGTH = 4096;

interface Node {
  readonly storage: string;
  readonly keys: TagPath;
  /** `keys` as commands write them. */
  readonly path: string;
  readonly tag: Tag;
  /** Those of the last step's records that change its parent. */
  readonly records: readonly RecordView[];
}

function childrenOf(parent: Tag): [string | number, Tag][] {
  if (parent.type === 'compound') return [...parent.value].sort(([a], [b]) => (a < b ? -1 : 1));
  return [...(elementsOf(parent) ?? []).entries()];
}

function pathTo(parent: string, key: string | number): string {
  if (typeof key === 'number') return `${parent}[${key}]`;
  return parent ? `${parent}.${quoteName(key)}` : quoteName(key);
}

/** Command storage, as a tree with a root for each id. */
export function storageListing({ storage: table }: Game): Listing {
  function* rowsUnder(node: Node, toggled: ReadonlySet<string> | undefined): Generator<() => StateRow> {
    const { storage, keys, path, tag } = node;
    const records = node.records.filter((record) => changesDocument(record, table, storage, keys));
    const children = childrenOf(tag);
    const [key, depth] = [`${storage} ${path}`, keys.length];
    const open = !toggled || toggled.has(key) === depth > 0;
    const last = keys.at(-1) ?? storage;
    const common = {
      subject: { kind: 'data', storage, path } as const,
      changed: records.length > 0,
      ...(toggled
        ? { name: typeof last === 'number' ? `[${last}]` : last, detail: '' }
        : { name: path, detail: storage }),
    };

    if (children.length === 0) {
      const value = printSnbt(tag);
      const fits = value.length <= MAX_VALUE_LENGTH;
      yield () => ({
        ...common,
        value: fits ? value : `${value.slice(0, MAX_VALUE_LENGTH)}…`,
        ...(fits && { setter: `data modify storage ${storage} ${path} set value` }),
        ...(toggled && { node: { key, depth } }),
      });
    } else if (toggled) {
      const value = wordCount(children.length, tag.type === 'compound' ? 'key' : 'item');
      yield () => ({ ...common, value, node: { key, depth, open } });
    }
    for (const [child, inner] of open ? children : [])
      yield* rowsUnder(
        { storage, keys: [...keys, child], path: pathTo(path, child), tag: inner, records },
        toggled,
      );
  }

  return {
    keyOf: (record) => changedDocument(record, table),
    *rows({ changes, toggled }) {
      for (const storage of table.keys()) {
        const [tag, records] = [table.root(storage) as Tag, changes.get(storage) ?? []];
        yield* rowsUnder({ storage, keys: [], path: '', tag, records }, toggled);
      }
    },
  };
}
