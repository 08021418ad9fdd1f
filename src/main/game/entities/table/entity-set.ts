import type { Body } from '../body.ts';

/** The kind of id, then its numbers: so imported entities go by chunk, and the editor's by age. */
const idParts = new WeakMap<Body, number[]>();

function partsOfId(entity: Body): number[] {
  let parts = idParts.get(entity);
  if (parts) return parts;
  const [root, passenger = '0'] = entity.id.split('p');
  const numbers = (root.match(/-?\d+/g) ?? []).map(Number);
  parts = [root.charCodeAt(0), ...[0, 1, 2, 3].map((at) => numbers[at] ?? 0), Number(passenger)];
  idParts.set(entity, parts);
  return parts;
}

/** The stable order: what was imported, then what the editor added, then what the game made, each oldest first. */
export function inOrder(a: Body, b: Body): number {
  const [first, second] = [a.identity, b.identity];
  if (!first.adopted && !second.adopted) return first.number - second.number;
  if (first.adopted !== second.adopted) return first.adopted ? -1 : 1;
  const [ours, theirs] = [partsOfId(a), partsOfId(b)];
  for (let at = 0; at < ours.length; at++) if (ours[at] !== theirs[at]) return ours[at] - theirs[at];
  return 0;
}

/** The order of ticks. It differs from `inOrder` in that what the editor added takes its place among what the game made. */
export function byAge(a: Body, b: Body): number {
  return rankOf(a) - rankOf(b) || inOrder(a, b);
}

function rankOf({ imported, identity }: Body): number {
  return imported ? 0 : identity.number || Number.MAX_SAFE_INTEGER;
}

/** Entities that can be listed in a fixed order, whatever order they were added in. */
export class EntitySet<Member extends Body> {
  private readonly members = new Set<Member>();
  private readonly compare: (a: Member, b: Member) => number;
  private sorted: Member[] | undefined = undefined;

  constructor(compare: (a: Member, b: Member) => number = inOrder) {
    this.compare = compare;
  }

  get size(): number {
    return this.members.size;
  }

  /** It never changes afterwards, so the set may be changed while it is gone through. */
  get list(): readonly Member[] {
    return (this.sorted ??= [...this.members].sort(this.compare));
  }

  add(member: Member): void {
    this.members.add(member);
    this.sorted = undefined;
  }

  delete(member: Member): void {
    this.members.delete(member);
    this.sorted = undefined;
  }
}

const NONE: readonly never[] = [];

/** Sets of entities by key. An empty set is not kept. */
export class EntityGroups<Key, Member extends Body> {
  private readonly groups = new Map<Key, EntitySet<Member>>();
  private readonly compare: ((a: Member, b: Member) => number) | undefined;

  constructor(compare?: (a: Member, b: Member) => number) {
    this.compare = compare;
  }

  get size(): number {
    return this.groups.size;
  }

  keys(): Iterable<Key> {
    return this.groups.keys();
  }

  entries(): Iterable<[Key, EntitySet<Member>]> {
    return this.groups;
  }

  get(key: Key): EntitySet<Member> | undefined {
    return this.groups.get(key);
  }

  list(key: Key): readonly Member[] {
    return this.groups.get(key)?.list ?? NONE;
  }

  add(key: Key, member: Member): void {
    let group = this.groups.get(key);
    if (!group) this.groups.set(key, (group = new EntitySet(this.compare)));
    group.add(member);
  }

  delete(key: Key, member: Member): void {
    const group = this.groups.get(key);
    group?.delete(member);
    if (group?.size === 0) this.groups.delete(key);
  }
}
