import { compound, getString, tag, type Compound } from '#shared/nbt/tag.ts';
import type { Documents } from '../../engine/world/documents.ts';
import type { World } from '../../engine/world/world.ts';

export class Teams {
  /** By name, each as the game saves it but for `Name` and `Players`. */
  readonly settings: Documents;
  private readonly memberships: Documents;

  constructor(world: World) {
    this.settings = world.addDocuments({ name: 'teams', eventType: 'team', label: (name) => `Team ${name}` });
    this.memberships = world.addDocuments({ name: 'teamMembers', eventType: 'team' });
  }

  /** The name of a score holder's team. */
  of(holder: string): string | undefined {
    return getString(this.memberships.get(holder), 'team');
  }

  settingsOf(holder: string): Compound | undefined {
    const team = this.of(holder);
    return team === undefined ? undefined : this.settings.get(team);
  }

  /** Sorted. */
  members(team: string): string[] {
    return this.memberships.keys().filter((holder) => this.of(holder) === team);
  }

  join(holder: string, team: string): void {
    this.memberships.set(holder, compound({ team: tag.string(team) }));
  }

  leave(holder: string): void {
    this.memberships.set(holder, undefined);
  }

  /** Returns how many members it had. */
  empty(team: string): number {
    const members = this.members(team);
    for (const holder of members) this.leave(holder);
    return members.length;
  }
}
