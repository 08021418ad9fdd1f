import { withNamespace } from '../blocks/states.ts';
import { closest } from '../closest.ts';
import { UserError } from '../errors.ts';
import { short } from '../wording.ts';
import { registryOf } from './registries.ts';

const NOUNS = { item: 'item', entity_type: 'type of entity' } as const;
const ID = /^[a-z0-9_.-]+:[a-z0-9_./-]+$/;

/** The id that a user typed, with its namespace. Of another namespace than the game's, it is taken for a mod's. */
export function checkedId(name: keyof typeof NOUNS, typed: string, dataVersion: number): string {
  const id = withNamespace(typed.trim().toLowerCase().replaceAll(' ', '_'));
  const { ids, accepts } = registryOf(name, dataVersion);
  if (ID.test(id) && (accepts(id) || !id.startsWith('minecraft:'))) return id;
  const meant = closest(short(id), ids.map(short));
  const advice = meant ? ` Did you mean ${meant}?` : '';
  throw new UserError(`This version of the game has no ${NOUNS[name]} "${short(typed.trim())}".${advice}`);
}
