// What interpreters of the game's commands get wrong. The expected values are model-labelled, and were not run in the game.
import { expect, test } from 'vitest';
import { projectWithFunctions, resultOf } from '../support/game.ts';
import cases from './command-cases.json' with { type: 'json' };

test.for(cases)('$name', async ({ functions = {}, commands, expect: expected }) => {
  const project = await projectWithFunctions(functions);
  await project.run(...commands.map((line) => (line.startsWith('tick ') ? line : `game ${line}`)));
  const found = {};
  for (const query of Object.keys(expected)) found[query] = (await resultOf(project, query)) ?? 0;
  expect(found).toEqual(expected);
});
