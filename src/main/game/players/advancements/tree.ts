// The advancements of the enabled packs.
import { toInt } from '#shared/java-numbers.ts';
import { short } from '#shared/wording.ts';
import type { Game } from '../../game.ts';
import { CompiledFiles, lootOf, type LootLibrary } from '../../loot/library.ts';
import type { PackNode } from '../../loot/node.ts';
import type { Test } from '../../loot/predicates/combinators.ts';
import { Failure } from '../../runtime/outcome.ts';
import { linkCriterion, type PlayerEvent } from './criteria.ts';

interface Criterion {
  readonly name: string;
  readonly trigger: string;
  readonly test: Test<PlayerEvent> | undefined;
}

export interface Advancement {
  readonly id: string;
  readonly parent: string | undefined;
  readonly criteria: readonly Criterion[];
  /** Of each list, one criterion must be met. */
  readonly requirements: readonly (readonly string[])[];
  readonly isShown: boolean;
  readonly rewards: {
    readonly experience: number;
    readonly loot: readonly string[];
    readonly recipes: readonly string[];
    readonly function: string | undefined;
  };
}

function linkAdvancement(node: PackNode, id: string): Advancement {
  const criteria = node.need('criteria').entries.map(([name, criterion]): Criterion => {
    const trigger = short(criterion.need('trigger').id);
    const test = linkCriterion(trigger, criterion.get('conditions'));
    if (!test) node.scope.leaveOut(`the trigger ${trigger}`);
    return { name, trigger, test };
  });
  const names = criteria.map(({ name }) => name);
  if (names.length === 0) node.refuse('An advancement needs a criterion');
  const listed = node.all('requirements').map(({ list }) => list.map(({ string }) => string));
  const required = new Set(listed.flat());
  if (listed.length > 0 && (required.size !== names.length || !names.every((name) => required.has(name))))
    node.refuse('The requirements must name all the criteria, and no others');
  const rewards = node.get('rewards');
  const idsIn = (key: string): string[] => rewards?.all(key).map((each) => each.id) ?? [];
  return {
    id,
    parent: node.get('parent')?.id,
    criteria,
    requirements: listed.length > 0 ? listed : names.map((name) => [name]),
    isShown: node.get('display') !== undefined,
    rewards: {
      experience: toInt(rewards?.get('experience')?.number ?? 0),
      loot: idsIn('loot'),
      recipes: idsIn('recipes'),
      function: rewards?.get('function')?.id,
    },
  };
}

export class AdvancementTree {
  readonly files: CompiledFiles<Advancement>;
  private readonly game: Game;
  private loaded: readonly Advancement[] | undefined;
  private byTrigger: Map<string, { advancement: Advancement; criterion: Criterion }[]> | undefined;

  constructor(library: LootLibrary) {
    this.game = library.game;
    this.files = new CompiledFiles(library, 'advancement', linkAdvancement);
  }

  /** Sorted by id. */
  get all(): readonly Advancement[] {
    return (this.loaded ??= this.game.packs.ids('advancement').flatMap((id) => {
      const found = this.files.get(id);
      return found instanceof Failure ? [] : found;
    }));
  }

  listeningFor(trigger: string): readonly { advancement: Advancement; criterion: Criterion }[] {
    this.byTrigger ??= Map.groupBy(
      this.all.flatMap((advancement) =>
        advancement.criteria.map((criterion) => ({ advancement, criterion })),
      ),
      ({ criterion }) => criterion.trigger,
    );
    return this.byTrigger.get(trigger) ?? [];
  }

  /** Its parent first. */
  ancestorsOf(advancement: Advancement): Advancement[] {
    const line = new Set([advancement]);
    for (const { parent } of line) {
      const found = parent === undefined ? undefined : this.files.get(parent);
      if (found && !(found instanceof Failure)) line.add(found);
    }
    return [...line].slice(1);
  }

  descendantsOf(advancement: Advancement): Advancement[] {
    const children = Map.groupBy(this.all, ({ parent }) => parent);
    const family = new Set([advancement]);
    for (const { id } of family) for (const child of children.get(id) ?? []) family.add(child);
    return [...family].slice(1);
  }
}

const trees = new WeakMap<LootLibrary, AdvancementTree>();

/** It is dropped when the packs change. */
export function advancementsOf(game: Game): AdvancementTree {
  const library = lootOf(game);
  let tree = trees.get(library);
  if (!tree) trees.set(library, (tree = new AdvancementTree(library)));
  return tree;
}
