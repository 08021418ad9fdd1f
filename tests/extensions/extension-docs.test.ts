import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { installExample } from '#main/extensions/loader/examples.ts';
import { newExtension } from '#main/extensions/loader/scaffold.ts';
import { parseScript } from '#main/formats/text.ts';
import { ROOT } from '#main/project/installation.ts';
import { textsOf, writeFiles } from '../support/extensions.ts';
import { newProject } from '../support/project.ts';

const page = readFileSync(join(ROOT, 'docs/extensions.md'), 'utf8');
const blocks = (fence) =>
  [...page.matchAll(new RegExp(`^\`\`\`${fence}\\n(.*?)^\`\`\``, 'gms'))].map(([, text]) => text);

/** Each would compile if a type had decayed to `any`. */
const MISTAKES = `
import type { Tickstone } from 'tickstone';
export default function ({ block, storage, command, args, events, world }: Tickstone): void {
  const fields = { mode: { type: 'enum', values: ['a', 'b'] }, sizes: { type: 'list', of: { type: 'number' } } } as const;
  // @ts-expect-error
  block('t:b', { fields, used: (it) => it.set({ mode: 'c' }) });
  // @ts-expect-error
  storage('t:s', { fields }).all(world)[0].data.sizes[0].length;
  // @ts-expect-error
  storage('t:s').remove(world, [0, 0, 0]);
  // @ts-expect-error
  command('c').optional('n', args.integer()).runs('', ({ n }) => n + 1);
  // @ts-expect-error
  command('c').requires('console').runs('', (_, context) => context.world.say(''));
  // @ts-expect-error
  storage('t:l', { fields: { in: { type: 'compound', fields: { n: { type: 'long' } } } } }).all(world)[0].data.in.n + 1;
  // @ts-expect-error
  events.blockUse.monitor((event) => event.cancel());
}`;

function folderOfExamples() {
  const userFolder = writeFiles({
    ...Object.fromEntries(blocks('ts').map((text, n) => [`extensions/guide${n}.ts`, text])),
    ...Object.fromEntries(blocks('ts window').map((text, n) => [`extensions/guide${n}.window.ts`, text])),
    'extensions/_mistakes.ts': MISTAKES,
  });
  installExample('timer', join(userFolder, 'extensions'));
  return userFolder;
}

it("compiles the page's examples as a user's code editor would", async () => {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const folder = join(folderOfExamples(), 'extensions');
  newExtension(folder);
  const args = [tsc, '-p', folder];
  const complaints = await new Promise((done) =>
    execFile(process.execPath, args, (error, out) => done(error ? out || error.message : '')),
  );
  expect(complaints).toBe('');
});

it('loads them, and runs the commands that use them', async () => {
  const project = await newProject({ userFolder: folderOfExamples() });
  expect(await project.run('extension list')).toHaveLength(blocks('ts').length + 1);
  await project.run(
    ...blocks('mcfunction extended')
      .flatMap(parseScript)
      .map(({ text }) => text),
  );
  await project.run(`recite "${writeFiles({ 'poem.txt': 'One\r\nTwo\r\n' })}/poem.txt"`);
  expect(await textsOf(project, 'message')).toEqual(['0 alex pays 3', '50 One', '50 Two']);
  expect(project.notices).toEqual([]);
});
