import { expect, it } from 'vitest';
import { registryOf } from '#shared/registries/registries.ts';
import { newProject } from '../../../../tests/support/project.ts';

const placeOf = (index, y) => `${(index % 40) * 4} ${y} ${Math.floor(index / 40) * 4}`;

/** One of each group of names that end alike. */
const samples = (names) => [...new Map(names.map((name) => [/[^_:]+$/.exec(name)[0], name])).values()];

it.each(['1.13.2', '1.20.4', '26.2'])(
  'runs every kind of block and dispenses every kind of item of %s',
  async (gameVersion) => {
    const project = await newProject({ gameVersion });
    const { catalog, info } = project.workspace.world;
    const blocks = samples(catalog.all().map(({ name }) => name));
    const items = samples(registryOf('item', info.dataVersion).ids);
    await project.run(
      'fill -2 63 -2 170 63 60 stone strict',
      ...blocks.flatMap((name, at) => [`setblock ${placeOf(at, 64)} ${name}`, `use ${placeOf(at, 64)}`]),
      ...items.map(
        (id, at) => `setblock ${placeOf(at, 80)} dispenser{Items:[{Slot:0b,id:"${id}",count:1,Count:1b}]}`,
      ),
      'fill -2 81 -2 170 81 60 redstone_block',
      'tick step 5',
      'fill -2 63 -2 170 63 60 air',
      'tick step 3',
    );
    expect(await project.run('events error')).toEqual([]);
  },
);
