import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newProject } from '../support/project.ts';

const END = 150;
const view = (project, from = 0, to = END) =>
  project.request('timeline.view', { from, to, resolution: 1, limit: 99 });

/** The ticks at which each track shows a firing. */
async function firings(project, from = 0, to = END) {
  const ticksOf = ({ first, interval, firings }) =>
    Array.from({ length: firings ?? to }, (_, each) => first + each * interval);
  const tracks = (await view(project, from, to)).tracks.filter(({ isHeading }) => !isHeading);
  const shown = tracks.map(({ label, series }) => [
    label,
    series
      .flatMap(ticksOf)
      .filter((tick) => tick >= from && tick <= to)
      .sort((a, b) => a - b),
  ]);
  return Object.fromEntries(shown.filter(([, ticks]) => ticks.length > 0));
}

const SLIDE = ['setblock 0 0 0 stone', 'sequence add gate Up in 5 every 5 slide 0 0 0 0 0 0 up 3'];

it("shows a loop's later rounds before they are simulated, however far off", async () => {
  const project = await newProject();
  await project.run(...SLIDE, 'sequence loop gate after 10');
  expect(await firings(project, 0, 50)).toEqual({
    Up: [5, 10, 15, 30, 35, 40],
    'gate: start again': [25, 50],
  });
  expect((await firings(project, 1_000_000, 1_000_020)).Up).toEqual([1_000_005, 1_000_010, 1_000_015]);
  const whole = await view(project, 0, 1_000_000_000);
  expect(whole.horizon).toBe(25);
  expect(whole.tracks[0].series.length).toBeLessThan(300);
  expect(whole.tracks[0].series.filter(({ editable }) => editable)).toHaveLength(1);
});

it('foresees what then happens, for seeded random inputs that have not run yet', async () => {
  const small = fc.integer({ min: 1, max: 12 });
  const line = fc.oneof(
    small.map((delay) => `sequence add gate Hi in ${delay} chat Hi`),
    small.map((every) => `sequence add gate Lamp in 2 every ${every} blink 5 0 0 5 0 0 2 glass`),
    small.map((every) => `sequence add gate Beacon in 1 every ${every} blink 7 0 0 7 0 0 forever glass`),
    small.map((pause) => `sequence loop gate after ${pause}`),
    fc.constantFrom('sequence start gate', 'sequence stop gate', 'sequence reset gate', 'schedule cancel Up'),
  );
  const script = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), line), { minLength: 2, maxLength: 6 });
  const foresees = async (inputs, from) => {
    const project = await newProject();
    await project.run(...SLIDE, ...inputs.flatMap(([wait, each]) => [`tick step ${wait}`, each]));
    await project.run(`tick goto ${from}`, 'resimulate');
    const foreseen = await firings(project);
    await project.run(`tick goto ${END}`);
    expect(foreseen).toEqual(await firings(project));
  };
  await fc.assert(fc.asyncProperty(script, fc.integer({ min: 0, max: 40 }), foresees), {
    seed: 17,
    numRuns: Number(process.env.TICKSTONE_RUNS ?? 6),
  });
});
