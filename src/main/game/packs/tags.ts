import { withNamespace } from '#shared/blocks/states.ts';
import { tagFileSchema, type TagMember } from '#shared/packs/tag-file.ts';
import { builtInTags } from '#shared/tags/built-in-tags.ts';
import type { PackFile } from './pack-tables.ts';
import { PackProblem } from './problems.ts';
import type { Resources } from './resources.ts';

/** A tag's members, in the game's order. */
export type TagMembers = ReadonlySet<string>;

type Listed = TagMember & { readonly file?: PackFile };

/** The tags of one registry, merged across packs and resolved as they are asked for. */
export class Tags {
  /** Of the tags that have been asked for. */
  readonly problems: PackProblem[] = [];
  private readonly resources: Resources;
  private readonly registry: string;
  private readonly exists: (id: string) => boolean;
  private readonly resolved = new Map<string, TagMembers | undefined>();

  constructor(resources: Resources, registry: string, exists: (id: string) => boolean) {
    this.resources = resources;
    this.registry = registry;
    this.exists = exists;
  }

  ids(): string[] {
    const { resources, registry } = this;
    return [
      ...new Set([
        ...resources.ids(`tags/${registry}`),
        ...builtInTags(registry, resources.dataVersion).ids(),
      ]),
    ];
  }

  /** Takes the id without `#`. Undefined if there is no such tag, or it lacks a required member. */
  get(name: string): TagMembers | undefined {
    const id = withNamespace(name);
    if (!this.resolved.has(id)) this.resolveFrom(id);
    return this.resolved.get(id);
  }

  /** The innermost first, and with no recursion, since a chain of tags can be longer than the stack. */
  private resolveFrom(outermost: string): void {
    const open: { id: string; listed: Listed[]; next: number }[] = [];
    const enter = (id: string): void => {
      if (this.resolved.has(id)) return;
      // A tag that contains itself finds itself missing.
      this.resolved.set(id, undefined);
      const listed = this.membersOf(id);
      if (listed) open.push({ id, listed, next: 0 });
    };
    enter(outermost);
    for (let top; (top = open.at(-1));) {
      const member = top.listed.at(top.next++);
      if (member?.id.startsWith('#')) enter(withNamespace(member.id.slice(1)));
      if (member) continue;
      this.resolved.set(top.id, this.resolve(top.listed));
      open.pop();
    }
  }

  private membersOf(id: string): Listed[] | undefined {
    const { resources, registry } = this;
    const kind = `tags/${registry}`;
    const own = resources.gameFile(kind, id);
    let members = own ? undefined : this.builtIn(id);
    for (const file of [...(own ? [own] : []), ...resources.stack(kind, id)]) {
      const json = resources.json(file, tagFileSchema);
      if (json instanceof PackProblem) {
        this.problems.push(json);
      } else {
        const kept = json.replace ? [] : (members ?? []);
        members = [...kept, ...json.values.map((member) => ({ ...member, file }))];
      }
    }
    return members;
  }

  private builtIn(id: string): Listed[] | undefined {
    if (!this.resources.comesFromGame(`tags/${this.registry}`, id)) return undefined;
    const members = builtInTags(this.registry, this.resources.dataVersion).members(id);
    return members?.map((member) => ({ id: member, required: false }));
  }

  private resolve(listed: readonly Listed[]): TagMembers | undefined {
    const members = new Set<string>();
    let whole = true;
    for (const { id, required, file } of listed) {
      const found = this.find(id);
      for (const member of found ?? []) members.add(member);
      if (found || !required || !file) continue;
      const excused = this.mayBeTheGames(id);
      const outcome = excused
        ? 'is not built in, and counts as empty'
        : 'is missing, so the tag does not load';
      this.problems.push(new PackProblem(file, `${id} ${outcome}`));
      whole &&= excused;
    }
    return whole ? members : undefined;
  }

  private find(member: string): Iterable<string> | undefined {
    if (member.startsWith('#')) return this.get(member.slice(1));
    const id = withNamespace(member);
    return this.exists(id) ? [id] : undefined;
  }

  /** Without the game's jar, a tag in its namespace that we do not know may well be there. */
  private mayBeTheGames(member: string): boolean {
    if (!member.startsWith('#') || this.registry === 'function') return false;
    const kind = `tags/${this.registry}`;
    const id = member.slice(1);
    const { resources } = this;
    return resources.comesFromGame(kind, id) && !resources.top(kind, id) && !resources.hasGameFiles(kind);
  }
}
