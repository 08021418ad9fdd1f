// Contraptions that Lithium runs on the real game. Each reports with a note block.
import { expect, it } from 'vitest';
import { dataPath, describeWithData } from '../support/data.ts';
import { importedProject } from '../support/project.ts';

const NAMES = [
  'armorstand_pushed_by_water',
  'comparator_update_collection',
  'hopper_interaction_change',
  'hopper_item_datacommand',
  'itempickup',
  'tnt_above_world',
  'tnt_knockback_entity',
];
const MOST_TICKS = 400;

describeWithData("Lithium's game tests", () => {
  it.each(NAMES)(
    '%s passes',
    async (name) => {
      const project = await importedProject(dataPath('game-tests', `${name}.snbt`));
      const blocks = await project.run('forceload add 0 0 31 31', 'tick step 10', 'blocks 0 0 0 31 15 31');
      const placesOf = (pattern) =>
        blocks.filter((block) => pattern.test(block[3])).map((block) => block.slice(0, 3));
      const [level] = project.workspace.world.levels;
      const sounds = (pattern) =>
        placesOf(pattern).some(([x, y, z]) => {
          const { block } = level.at(x, y + 1, z);
          return block.shortName === 'note_block' && block.powered;
        });

      await project.run(
        ...placesOf(/:red_terracotta/).map((pos) => `setblock ${pos.join(' ')} redstone_block`),
      );
      let verdict = 'none';
      for (let tick = 0; tick < MOST_TICKS && verdict === 'none'; tick++) {
        await project.run('tick step');
        if (sounds(/:red_wool/)) verdict = `failed in tick ${tick}`;
        else if (sounds(/:(emerald_block|green_wool|lime_wool)/)) verdict = 'passed';
      }
      expect(verdict).toBe('passed');
      expect([...(await project.run('events unsupported')), ...(await project.run('events error'))]).toEqual(
        [],
      );
    },
    30_000,
  );
});
