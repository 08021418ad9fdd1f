// The blocks of the release after minecraft-data's last, as Nucleation lists them.
import minecraftData from 'minecraft-data';
import { Blocks } from 'nucleation';

export const NEWEST_RELEASE = '26.2';
export const LAST_IN_MINECRAFT_DATA = '26.1';

interface Listed {
  readonly properties: Record<string, string[]>;
  readonly default_state: Record<string, string>;
}

const known = minecraftData(LAST_IN_MINECRAFT_DATA).blocksByName;

/** Those that it added. It changed no others. */
export const ADDED_BLOCKS = (JSON.parse(Blocks.idsJson()) as string[])
  .map((id) => ({ name: id.replace('minecraft:', ''), id }))
  .filter(({ name }) => !Object.hasOwn(known, name))
  .map(({ name, id }) => ({ name, ...(JSON.parse(Blocks.getJson(id)) as Listed) }));

export const ADDED_ITEMS = [
  ...ADDED_BLOCKS.map(({ name }) => name),
  'music_disc_bounce',
  'sulfur_cube_bucket',
  'sulfur_cube_spawn_egg',
];
