import {
  EMPTY_COMPOUND,
  getCompound,
  getNumber,
  getString,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import type { Documents } from '../../engine/world/documents.ts';
import type { Scores } from '../../engine/world/scores.ts';
import type { World } from '../../engine/world/world.ts';
import { Teams } from './teams.ts';

/** The game keeps these up to date itself, and commands cannot write to them. */
export const READ_ONLY_CRITERIA: ReadonlySet<string> = new Set([
  'health',
  'food',
  'air',
  'armor',
  'xp',
  'level',
]);

const DISPLAY_SLOTS = 'displaySlots';

export function criterionOf(objective: Compound): string {
  return getString(objective, 'CriteriaName') ?? 'dummy';
}

export class Scoreboard {
  readonly scores: Scores;
  /** By name, each as the game saves it but for `Name`. */
  readonly objectives: Documents;
  readonly teams: Teams;
  /** By holder and then objective: what the game saves of a score besides its value, where that is not the default. */
  private readonly details: Documents;
  private readonly settings: Documents;
  private byCriterion = new Map<string, string[]>();
  private indexedAt = -1;

  constructor(world: World, settings: Documents) {
    this.scores = world.scores;
    this.objectives = world.addDocuments({
      name: 'objectives',
      eventType: 'objective',
      label: (name) => `Objective ${name}`,
    });
    this.teams = new Teams(world);
    this.details = world.addDocuments({ name: 'scoreDetails' });
    this.settings = settings;
  }

  /** The objective that each slot shows, by the slot's name of today. */
  get displays(): Compound {
    return this.settings.get(DISPLAY_SLOTS) ?? EMPTY_COMPOUND;
  }

  setDisplay(slot: string, objective: string | undefined): void {
    const slots = withTags(this.displays, {
      [slot]: objective === undefined ? undefined : tag.string(objective),
    });
    this.settings.set(DISPLAY_SLOTS, slots.size > 0 ? slots : undefined);
  }

  removeObjective(name: string): void {
    for (const { holder } of this.scores.ofObjective(name)) this.reset(holder, name);
    for (const [slot, shown] of this.displays) if (shown.value === name) this.setDisplay(slot, undefined);
    this.objectives.set(name, undefined);
  }

  reset(holder: string, objective: string): void {
    this.scores.reset(objective, holder);
    if (this.details.get(holder)) this.replaceDetails(holder, objective, EMPTY_COMPOUND);
  }

  resetAll(holder: string): void {
    for (const { objective } of this.scores.ofHolder(holder)) this.scores.reset(objective, holder);
    this.details.set(holder, undefined);
  }

  /** For an entity that has been destroyed. */
  forget(holder: string): void {
    this.resetAll(holder);
    this.teams.leave(holder);
  }

  /** `Locked`, `display` and `format`. */
  detailsOf(holder: string, objective: string): Compound {
    return getCompound(this.details.get(holder), objective) ?? EMPTY_COMPOUND;
  }

  /** It makes the score, as 0, if there is none. */
  setDetail(holder: string, objective: string, key: string, value: Tag | undefined): void {
    this.scores.set(objective, holder, this.scores.get(objective, holder) ?? 0);
    this.replaceDetails(holder, objective, withTags(this.detailsOf(holder, objective), { [key]: value }));
  }

  isTriggerEnabled(holder: string, objective: string): boolean {
    return getNumber(this.detailsOf(holder, objective), 'Locked') === 0;
  }

  setTriggerEnabled(holder: string, objective: string, enabled: boolean): void {
    this.setDetail(holder, objective, 'Locked', enabled ? tag.byte(0) : undefined);
  }

  /** Changes a holder's score in every objective that counts this criterion. */
  raise(criterion: string, holder: string, change: (score: number) => number): void {
    for (const name of this.counting(criterion))
      this.scores.set(name, holder, change(this.scores.get(name, holder) ?? 0));
  }

  /** The objectives that have this criterion. */
  counting(criterion: string): readonly string[] {
    const { objectives } = this;
    if (this.indexedAt !== objectives.revision) {
      this.byCriterion = Map.groupBy(objectives.keys(), (name) =>
        criterionOf(objectives.get(name) ?? EMPTY_COMPOUND),
      );
      this.indexedAt = objectives.revision;
    }
    return this.byCriterion.get(criterion) ?? [];
  }

  private replaceDetails(holder: string, objective: string, details: Compound): void {
    const all = new Map(this.details.get(holder));
    if (details.size > 0) all.set(objective, tag.compound(details));
    else all.delete(objective);
    this.details.set(holder, all.size > 0 ? all : undefined);
  }
}
