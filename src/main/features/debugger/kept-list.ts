import { z } from 'zod';
import { UserError } from '#shared/errors.ts';
import type { Workspace } from '../../project/workspace.ts';

interface Stored<Item> {
  readonly lastId: number;
  readonly items: readonly Item[];
}

/** Of each member of a union in turn. */
type WithoutId<Item> = Item extends unknown ? Omit<Item, 'id'> : never;

interface ListSpec<Item> {
  /** What one is called. Its plural names the list's document and its topic. */
  readonly noun: string;
  readonly schema: z.ZodType<Item>;
  readonly limit: number;
}

/** Numbered things that are kept with the project but stand outside its time, so no rewind or undo takes them. */
export class KeptList<Item extends { readonly id: number }> {
  private readonly workspace: Workspace;
  private readonly spec: ListSpec<Item>;
  private readonly key: string;
  private cached: Stored<Item> | undefined;

  constructor(workspace: Workspace, spec: ListSpec<Item>) {
    this.workspace = workspace;
    this.spec = spec;
    this.key = `${spec.noun}s`;
    workspace.reloaded.add(() => (this.cached = undefined));
  }

  /** The same array until the list changes. */
  get items(): readonly Item[] {
    return this.stored.items;
  }

  get(id: number): Item {
    const item = this.items.find((candidate) => candidate.id === id);
    if (!item) throw new UserError(`There is no ${this.spec.noun} ${id}`);
    return item;
  }

  /** Returns its id. */
  add(fields: WithoutId<Item>): number {
    const { lastId, items } = this.stored;
    if (items.length >= this.spec.limit)
      throw new UserError(`A project holds at most ${this.spec.limit} ${this.key}. Remove one first.`);
    const id = lastId + 1;
    this.write({ lastId: id, items: [...items, this.checked({ id, ...fields })] });
    return id;
  }

  change(id: number, changes: Partial<Item>): void {
    const old = this.get(id);
    this.write({
      ...this.stored,
      items: this.items.map((item) => (item === old ? { ...old, ...changes } : item)),
    });
  }

  remove(id: number): void {
    const old = this.get(id);
    this.write({ ...this.stored, items: this.items.filter((item) => item !== old) });
  }

  /** Returns how many there were. */
  clear(): number {
    const { length } = this.items;
    this.write({ ...this.stored, items: [] });
    return length;
  }

  private get stored(): Stored<Item> {
    return (this.cached ??= this.read());
  }

  private read(): Stored<Item> {
    const parsed = z
      .object({ lastId: z.int(), items: z.array(this.spec.schema) })
      .safeParse(this.workspace.file.history.readValue(this.key) ?? { lastId: 0, items: [] });
    if (!parsed.success) throw new UserError(`The project's list of ${this.key} is damaged`);
    return parsed.data;
  }

  /** What could not be read back must never be written. */
  private checked(item: unknown): Item {
    const parsed = this.spec.schema.safeParse(item);
    if (!parsed.success)
      throw new UserError(`Not a valid ${this.spec.noun}: ${z.prettifyError(parsed.error)}`);
    return parsed.data;
  }

  private write(stored: Stored<Item>): void {
    this.workspace.file.history.writeValue(this.key, stored);
    this.cached = stored;
    this.workspace.touch(this.key);
  }
}
