import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { withRotation } from '#main/formats/schematics/cut-schematic.ts';
import { readSchematic } from '#main/formats/schematics/read-schematic.ts';
import { upgradeClip } from '#main/formats/schematics/upgrade-clip.ts';
import { listsAir } from '#main/formats/schematics/write-structure.ts';
import { VERSION } from '#main/formats/versions.ts';
import { EXTENSIONS, SCHEMATIC_FORMATS } from '#shared/api/files.ts';
import { catalogOf } from '#shared/blocks/catalog.ts';
import { CORPORA, dataPath, describeWithData } from '../support/data.ts';
import { chunksIn, contentsOf, contentsOfClip, filesIn } from '../support/exports.ts';
import { importedProject, scratch } from '../support/project.ts';

/** Each takes seconds, and has little that the others lack but size. They are left to the long run. */
const LARGE =
  /256-cube|oversized|all-states|litematic-v4|benchmark|terrain|showcase|all-blocks|22-regions|large|station|mcedit-entities/;
const LONG_RUN = Boolean(process.env.TICKSTONE_RUNS);

describeWithData('exports of the corpus', () => {
  const inFolder = (folder) =>
    CORPORA.flatMap((set) =>
      readdirSync(dataPath(set, folder)).map((name) => `${set}/${folder}/${name}`),
    ).filter((path) => LONG_RUN || !LARGE.test(path));

  it.each([...inFolder('worlds'), ...inFolder('regions')])(
    '%s leaves byte for byte, but for the chunks that are edited',
    async (path) => {
      const source = dataPath(path);
      const project = await importedProject(source);
      const [untouched, edited] = ['untouched', 'edited'].map((name) => join(scratch(), name));
      await project.request('files.export', { target: untouched });
      if (path.includes('/worlds/')) expect(filesIn(untouched)).toEqual(filesIn(source));
      else
        expect([...filesIn(untouched).values()]).toEqual(
          expect.arrayContaining([...filesIn(source).values()]),
        );

      // It has no blocks to edit.
      if (path.endsWith('-poi')) return;

      const { world } = project.workspace;
      const [cx, cz] =
        world.source.list(0).find((at) => world.levels[0].chunk(...at).sections.size > 0) ??
        world.source.list(0)[0];
      const [x, z] = [cx * 16, cz * 16];
      await project.run(
        `fill ${x + 1} 1 ${z + 1} ${x + 6} 40 ${z + 3} gold_block strict`,
        `setblock ${x + 2} 250 ${z + 2} chest[facing=east]{CustomName:"é😀\\u0000\\ud800"} strict`,
        `entity add pig ${x + 3} 60 ${z + 3}`,
      );
      await project.request('files.export', { target: edited });

      const [before, after] = [untouched, edited].map(chunksIn);
      const changed = [...after]
        .filter(([key, record]) => before.get(key) !== record)
        .map(([key]) => key.split(' ')[1]);
      expect(new Set(changed)).toEqual(new Set([`${cx},${cz}`]));
      expect([...after.keys()]).toEqual(expect.arrayContaining([...before.keys()]));
      const reread = await importedProject(edited);
      expect(contentsOf(reread.workspace.world.levels[0], [[cx, cz]])).toEqual(
        contentsOf(world.levels[0], [[cx, cz]]),
      );
    },
  );

  it.each(inFolder('schematics'))('%s reads back equal from every format', async (path) => {
    const source = dataPath(path);
    const original = readSchematic(source);
    const expected = upgradeClip(
      original,
      catalogOf(Math.max(original.dataVersion, VERSION.firstNamedRelease)),
    ).clip;
    expected.entities.forEach((entity, place) => (expected.entities[place] = withRotation(entity)));
    const project = await importedProject(source);
    const folder = scratch();
    const heavy = original.size[0] * original.size[1] * original.size[2] > 20_000 && !LONG_RUN;
    for (const format of heavy ? ['schem', 'litematic'] : SCHEMATIC_FORMATS) {
      const target = join(folder, format + EXTENSIONS[format]);
      const { warnings } = await project.request('files.export', { target, format });
      const sparse = format === 'structure' || format === 'snbt';
      // In a structure too large to list its air, air and unset cells are one.
      const kept = { ticks: format === 'litematic', unset: sparse && listsAir(original) };
      expect(contentsOfClip(readSchematic(target), kept), format).toEqual(contentsOfClip(expected, kept));
      expect(warnings.some((text) => text.includes('pending tick'))).toBe(
        !kept.ticks && original.ticks.length > 0,
      );
    }
    // Its names hold more than numbers can, such as the connections of a fence that stands alone.
    if (path.includes('litematic-v4')) return;

    await project.request('files.export', { target: join(folder, 'world') });
    const chunks = project.workspace.world.source.list(0);
    const reread = await importedProject(join(folder, 'world'));
    const [before, after] = [project, reread].map(({ workspace }) =>
      contentsOf(workspace.world.levels[0], chunks),
    );
    // A block that needs a block entity, and had none, gains one with only its id.
    after.forEach((chunk, place) => {
      const wasThere = (text) => before[place].blockEntities.includes(text) || !/^\S+ id:"[^"]+"$/.test(text);
      chunk.blockEntities = chunk.blockEntities.filter(wasThere);
    });
    expect(after).toEqual(before);
  });
});
