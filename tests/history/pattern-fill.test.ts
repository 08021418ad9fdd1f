import { expect, it } from 'vitest';
import { newProject } from '../support/project.ts';

const BOX = '-20 -3 -16 19 33 15';

/** A mask that every block passes has the pattern asked about cell by cell. */
it.each([
  '70%stone,30%andesite',
  '1%dirt,5%air,2%dirt,3%glass,1%oak_log[axis=x]',
  '99999%clay,1%glass',
  '50%chest,50%stone',
])('lays %s over whole sections as it does cell by cell', async (pattern) => {
  const outcomes = [];
  for (const mask of ['', 'replace !bedrock']) {
    const project = await newProject();
    await project.run('fill -16 0 -16 7 20 7 50%stone,50%dirt', 'setblock 1 1 1 barrel{Lock:"a"}');
    const changed = await project.run(
      `fill ${pattern.includes('chest') ? '0 0 0 15 15 15' : BOX} ${pattern} ${mask}`,
    );
    outcomes.push([changed, await project.run('hash')]);
  }
  expect(outcomes[0]).toEqual(outcomes[1]);
});
