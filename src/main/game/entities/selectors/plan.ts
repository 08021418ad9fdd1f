import type { Pos } from '#shared/geometry.ts';
import type { Selector } from '#shared/mcfunction/arguments/selector-types.ts';
import type { Level } from '../../../engine/world/level.ts';
import { scramble } from '../../../engine/world/random.ts';
import type { Entities } from '../entities.ts';
import type { Entity } from '../entity.ts';
import type { EntityTest } from '../lookups.ts';
import { inOrder } from '../table/entity-set.ts';
import { bySection, distanceSquared, hasArea, SelectorArea } from './area.ts';
import { linkFilters } from './filters.ts';

/** Who is asking, and from where. */
export interface SelectorSource {
  readonly executor: Entity | undefined;
  readonly level: Level;
  readonly pos: Pos;
}

/** Fewer candidates than this are quicker to test than to look up by section. */
const FEW = 24;

/** A selector, linked. Each run starts from the smallest index that must hold all that it finds. */
export class SelectorPlan {
  private readonly selector: Selector;
  private readonly entities: Entities;
  private readonly tests: readonly EntityTest[];
  private readonly hasArea: boolean;
  private readonly skipsDead: boolean;
  private readonly requiredTags: readonly string[];
  private readonly requiredType: string | undefined;

  constructor(selector: Selector, entities: Entities) {
    const { filters, base } = selector;
    this.selector = selector;
    this.entities = entities;
    this.tests = linkFilters(filters, entities.lookups);
    this.hasArea = hasArea(selector);
    this.skipsDead = base === 'e' || base === 'n';
    this.requiredTags = filters.flatMap(
      (filter) => (filter.kind === 'tag' && !filter.negated && filter.name) || [],
    );
    this.requiredType = filters
      .flatMap((filter) =>
        filter.kind === 'type' && !filter.negated && !filter.type.isTag ? filter.type.id : [],
      )
      .at(0);
  }

  /** For `@s`. */
  self(source: SelectorSource): Entity | undefined {
    const { executor } = source;
    return executor && (this.areaFor(source)?.holds(executor) ?? true) && this.passes(executor)
      ? executor
      : undefined;
  }

  /** For any other. With `anyOne`, it gives whichever it finds first. */
  search(source: SelectorSource, anyOne = false): Entity[] {
    const { playersOnly, currentDimension, sort, limit } = this.selector;
    const area = this.areaFor(source);
    const bounded = !playersOnly && area?.sections !== undefined;
    const confined = currentDimension ? source.level : undefined;
    // Dimensions are gone through in turn, so only a find in the first is sure of its place.
    const goesByLevel = !playersOnly && !confined;
    const enough = anyOne ? 1 : sort === 'arbitrary' && !bounded ? limit : Infinity;

    const found: Entity[] = [];
    let elsewhere = 0;
    for (const entity of this.candidates(source.level, area)) {
      if ((confined && entity.level !== confined) || (this.skipsDead && !entity.alive)) continue;
      if (area && !(area.holds(entity) && (!bounded || area.reaches(entity)))) continue;
      if (!this.entities.isLoaded(entity) || !this.passes(entity)) continue;
      if (goesByLevel && !anyOne && entity.level.index > 0) elsewhere++;
      if (found.push(entity) - elsewhere >= enough) break;
    }
    if (found.length < 2) return found;
    if (elsewhere > 0) found.sort((a, b) => a.level.index - b.level.index);
    if (bounded) found.sort(bySection);
    return this.arrange(found, this.originFor(source));
  }

  private passes(entity: Entity): boolean {
    for (const test of this.tests) if (!test(entity)) return false;
    return true;
  }

  private originFor({ pos }: SelectorSource): Pos {
    const { x, y, z } = this.selector;
    return (x ?? y ?? z) === undefined ? pos : [x ?? pos[0], y ?? pos[1], z ?? pos[2]];
  }

  private areaFor(source: SelectorSource): SelectorArea | undefined {
    return this.hasArea ? new SelectorArea(this.selector, this.originFor(source)) : undefined;
  }

  /** In the stable order, whichever index gives them. */
  private candidates(level: Level, area: SelectorArea | undefined): readonly Entity[] {
    if (this.selector.playersOnly) return this.entities.players();
    const { all, byTag, byType, bySection: sections } = this.entities.index;
    let smallest = this.requiredType === undefined ? all : byType.get(this.requiredType);
    for (const name of this.requiredTags) {
      const tagged = byTag.get(name);
      if ((tagged?.size ?? 0) < (smallest?.size ?? 0)) smallest = tagged;
    }
    if (!smallest) return [];
    const { min, max } = area?.sections ?? {};
    const nearby =
      min && max && smallest.size > FEW && sections.between(level.index, min, max, smallest.size);
    return nearby ? nearby.sort(inOrder) : smallest.list;
  }

  private arrange(found: Entity[], origin: Pos): Entity[] {
    const { sort, limit } = this.selector;
    if (sort === 'random') shuffle(found, limit, this.entities.world.random.uint32());
    if (sort === 'nearest' || sort === 'furthest') {
      const sign = sort === 'nearest' ? 1 : -1;
      const compare = (a: Entity, b: Entity): number =>
        sign * (distanceSquared(a, origin) - distanceSquared(b, origin));
      if (limit === 1) return [found.reduce((best, entity) => (compare(entity, best) < 0 ? entity : best))];
      found.sort(compare);
    }
    if (found.length > limit) found.length = limit;
    return found;
  }
}

/** Only as far as the first `count` places. */
function shuffle(items: Entity[], count: number, seed: number): void {
  for (let at = 0; at < Math.min(count, items.length - 1); at++) {
    const pick = at + Math.floor((scramble(seed + scramble(at)) / 2 ** 32) * (items.length - at));
    [items[at], items[pick]] = [items[pick], items[at]];
  }
}
