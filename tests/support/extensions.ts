import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { RESOURCES } from '#main/project/installation.ts';
import { newProject, scratch } from './project.ts';

export const example = (name) => join(RESOURCES, 'extensions', `${name}.ts`);

/** Writes files under a folder, by default a new one, and returns it. */
export function writeFiles(files, folder = scratch()) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** A project with one extension, and the API that it was given, for the test to use as the extension would. */
export async function projectWithApi(activate = () => {}) {
  const folder = writeFiles({ 'probe.js': 'export default (api) => globalThis.activateProbe(api);' });
  const probe = { activate, api: undefined };
  globalThis.activateProbe = (api) => {
    probe.api = api;
    // Runs `handler` as one input, with a world to write to.
    api.command('lend').runs('', (_, { world }) => probe.handler(world));
    return probe.activate(api);
  };
  const project = await newProject({ extensions: [join(folder, 'probe.js')] });
  if (project.notices.length > 0) throw new Error(project.notices[0]);
  const write = (handler) => {
    probe.handler = handler;
    return project.run('lend');
  };
  return Object.assign(probe, { project, write });
}

export async function textsOf(project, type) {
  return (await project.run(`events ${type}`)).map(({ tick, text }) => `${tick} ${text}`);
}
