import { expect, it } from 'vitest';
import { newProject } from './project.ts';

const VERBS = { '?': 'assert block', '+': 'tick step', '=': 'setblock', '': '' };

/**
 * Steps are console commands, split by ` ; ` or lines. `=` is short for `setblock`, `+` for `tick step` and `?` for
 * `assert block`. `if …` and `unless …` are conditions of `execute` that must hold.
 */
export async function runSteps(project, script) {
  for (const step of script.split(/ ; |\n/)) {
    const [, verb, rest] = /^([?+=]?)\s*(.*)/s.exec(step.trim());
    if (/^(if|unless) /.test(rest))
      expect((await project.run(`game execute ${rest}`)).success, rest).toBe(true);
    else await expect(project.run(`${VERBS[verb]} ${rest}`.trim()), step).resolves.not.toBeInstanceOf(Error);
  }
}

/** A test for each script, in a new project with a stone floor at y = -1. */
export function blockCases(cases, options = {}) {
  it.each(Object.entries(cases))('%s', async (_name, script) =>
    runSteps(
      await newProject(options),
      `fill -8 -1 -8 8 -1 8 stone strict ; forceload add -8 -8 8 8 ; ${script}`,
    ),
  );
}
