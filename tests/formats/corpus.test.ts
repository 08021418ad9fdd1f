import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { dataPath, describeWithData } from '../support/data.ts';
import { importedProject } from '../support/project.ts';
import { factsOf } from '../support/world-facts.ts';

/** Where regions overlap, the expected facts count a block once for each. */
const MERGED = { 'schematics/litematic-v6-22-regions.litematic': { non_air: 43_203 } };
/** Its one block entity lies outside its box, so it belongs to no block. */
const STRAY = { 'schematics/sponge-v1-no-version.schem': { block_entities: 0 } };

describeWithData('the corpus', () => {
  const expected = Object.entries(JSON.parse(readFileSync(dataPath('corpus/expected.json'), 'utf8')));
  const importable = expected.filter(
    ([path, { format }]) => /^(worlds|regions|schematics)/.test(path) || format === 'chunk',
  );

  it.each(importable)('imports %s to its facts', async (path, file) => {
    const project = await importedProject(dataPath('corpus', path));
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
      expect(samples).toEqual(facts.samples);
    }
    expect(project.notices).toEqual([]);
  });
});
