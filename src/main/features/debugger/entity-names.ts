import type { Entities } from '../../game/entities/entities.ts';

/** An entity that is still there may also be named by its UUID, or as a player. */
export function entityIdOf(entities: Entities, name: string): string {
  return (entities.byUuid(name.toLowerCase()) ?? entities.player(name))?.id ?? name;
}
