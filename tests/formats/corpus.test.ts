import { expect, it } from 'vitest';
import { splitState } from '#shared/blocks/states.ts';
import { corpusFiles, dataPath, describeWithData } from '../support/data.ts';
import { importedProject } from '../support/project.ts';
import { factsOf } from '../support/world-facts.ts';

/** Where regions overlap, the expected facts count a block once for each. */
const MERGED = { 'corpus/schematics/litematic-v6-22-regions.litematic': { non_air: 43_203 } };
/** The one block entity of each lies outside its box, so it belongs to no block. */
const STRAY = {
  'corpus/schematics/sponge-v1-no-version.schem': { block_entities: 0 },
  'more-corpus/schematics/sponge-v2-column.schem': { block_entities: 0 },
};
/** It leaves properties out, and an import fills in their defaults. */
const PARTIAL = 'more-corpus/schematics/sponge-v1-modded.schem';

const split = (samples) => samples.map(([x, y, z, state]) => [x, y, z, splitState(state)]);

describeWithData('the corpus', () => {
  const importable = corpusFiles().filter(
    ([path, { format }]) => /\/(worlds|regions|schematics)\//.test(path) || format === 'chunk',
  );

  it.each(importable)('imports %s to its facts', async (path, file) => {
    const project = await importedProject(dataPath(path));
    const { world } = project.workspace;
    if (file.data_version) expect(world.info.dataVersion).toBe(file.data_version);
    if (file.size) expect(world.info.source.box.max).toEqual(file.size.map((side) => side - 1));

    for (const [dimension, stated] of Object.entries(file.dimensions ?? { 'minecraft:overworld': file })) {
      const facts = { ...stated, ...MERGED[path], ...STRAY[path] };
      const level = world.level(dimension);
      const found = factsOf(level);
      for (const key of ['non_air', 'block_entities', 'entities', 'block_ticks', 'fluid_ticks']) {
        expect(found[key], key).toBe(facts[key]);
      }
      if (world.info.dataVersion < 1451) continue;

      expect(found.proto_chunks).toBe(facts.proto_chunks ?? 0);
      if (!MERGED[path]) expect([found.blocks, found.states]).toEqual([facts.blocks, facts.states]);
      const samples = facts.samples.map(([x, y, z]) => [x, y, z, world.states.get(level.get(x, y, z)).text]);
      if (path === PARTIAL) expect(split(samples)).toMatchObject(split(facts.samples));
      else expect(samples).toEqual(facts.samples);
    }
    expect(project.notices).toEqual([]);
  });
});
