import { expect, it } from 'vitest';
import { scramble } from '#main/engine/world/random.ts';
import { ADDER } from '../../bench/support/circuits.ts';
import { loadOurs } from '../../bench/support/simulators.ts';
import { dataPath, describeWithData } from '../support/data.ts';
import { newProject, scratch } from '../support/project.ts';
import { Recording, recordingNames } from '../support/recordings.ts';

/** Set it to try other ticks than the usual ones. */
const SEED = Number(process.env.TICKSTONE_SEED ?? 1);

describeWithData('recordings of a real server', () => {
  it.each([...recordingNames(), ...recordingNames(['entity-traces'])])(
    '%s matches at every tick, and again after a rewind and a reopen',
    async (name) => {
      const project = await newProject();
      const recording = new Recording(project, name);
      const { settleTicks, expected } = recording.spec;
      await recording.place();
      const hashes = await recording.play();

      for (const reopens of [false, true]) {
        // Just after a tick in which something happened, so that the cut falls in the middle of things.
        const cut =
          expected[scramble(SEED * 1000 + 2 * name.length + Number(reopens)) % expected.length].tick + 1;
        await project.run(`tick goto ${settleTicks + cut}`);
        if (reopens) await project.reopen();
        const again = [await project.run('resimulate', 'hash')];
        while (cut + again.length < hashes.length) again.push(await project.run('tick step', 'hash'));
        expect(again, `from tick ${cut}`).toEqual(hashes.slice(cut));
      }
    },
  );

  it('has all 66 of blocks, and all 39 of entities', () => {
    expect(recordingNames()).toHaveLength(66);
    expect(recordingNames(['entity-traces'])).toHaveLength(39);
  });

  it('adds with the 32-bit adder', async () => {
    const adder = await loadOurs(ADDER, dataPath(), scratch());
    const bits = await adder.perform(ADDER.steps.filter(({ kind }) => kind === 'read').slice(0, 32));
    const saved = bits.reduce(
      (sum, state, bit) => (state.includes('powered=true') ? sum + 2 ** bit : sum),
      0,
    );
    expect(saved).toBe(0xf0e21568);
    await ADDER.verify(await adder.perform(ADDER.steps), [], adder);
    await adder.close();
  }, 30_000);
});
