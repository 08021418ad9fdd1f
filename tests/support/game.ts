import { expect } from 'vitest';
import { packFolder } from './data-packs.ts';
import { newProject } from './project.ts';

/** A pack's files for functions given as lines by id. An id that starts with `#` is a tag, and lists its members. */
export function functionFiles(functions) {
  return Object.fromEntries(
    Object.entries(functions).map(([id, lines]) => {
      const [namespace, path] = id.replace('#', '').split(':');
      return id.startsWith('#')
        ? [`data/${namespace}/tags/function/${path}.json`, { values: lines }]
        : [`data/${namespace}/function/${path}.mcfunction`, lines.join('\n')];
    }),
  );
}

/** A new project with those functions in an enabled pack, and the objective `v`. */
export async function projectWithFunctions(functions, options = {}) {
  const project = await newProject(options);
  await project.run(
    `datapack add ${JSON.stringify(packFolder('test', functionFiles(functions)))}`,
    'scoreboard objectives add v dummy',
  );
  return project;
}

/** The result of a line of the game's, or null if it does not succeed. */
export async function resultOf(project, line) {
  const { success, result } = await project.run(`game ${line}`);
  return success ? result : null;
}

/** A new project with those files, by their paths under `data/t`, in an enabled pack, and the objective `v`. */
export async function projectWithData(files, options = {}) {
  const project = await newProject(options);
  const paths = Object.entries(files).map(([path, content]) => [`data/t/${path}`, content]);
  await project.run(
    `datapack add ${JSON.stringify(packFolder('test', Object.fromEntries(paths)))}`,
    'scoreboard objectives add v dummy',
  );
  return project;
}

/** Runs the lines in order, and expects each to give its result. */
export async function expectResults(project, expected) {
  const results = {};
  for (const line of Object.keys(expected)) results[line] = await resultOf(project, line);
  expect(results).toEqual(expected);
}
