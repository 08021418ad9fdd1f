import { getNumber, tag } from '#shared/nbt/tag.ts';
import type { Documents } from '../../engine/world/documents.ts';

/** A few named numbers with defaults, kept as one document. While all have their defaults, nothing is stored. */
export class NumbersDocument<Name extends string> {
  private readonly documents: Documents;
  private readonly key: string;
  private readonly defaults: Readonly<Record<Name, number>>;

  constructor(documents: Documents, key: string, defaults: Readonly<Record<Name, number>>) {
    this.documents = documents;
    this.key = key;
    this.defaults = defaults;
  }

  get(name: Name): number {
    return getNumber(this.documents.get(this.key), name) ?? this.defaults[name];
  }

  set(changes: Partial<Record<Name, number>>): void {
    const stored = new Map(this.documents.get(this.key));
    for (const [name, value] of Object.entries(changes) as [Name, number][]) {
      if (value === this.defaults[name]) stored.delete(name);
      else stored.set(name, tag.double(value));
    }
    this.documents.set(this.key, stored.size > 0 ? stored : undefined);
  }
}
