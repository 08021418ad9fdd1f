// A project stored by any release opens, whole, in this one. These files are never made again.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch, TestProject } from '../support/project.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures');
const FORMATS = readdirSync(FIXTURES).flatMap((name) => /^format-(\d+)\.tickstone$/.exec(name)?.[1] ?? []);

describe.each(FORMATS)('a project of format %s', (format) => {
  const fixture = join(FIXTURES, `format-${format}`);

  function open() {
    const path = join(scratch(), 'copy.tickstone');
    copyFileSync(`${fixture}.tickstone`, path);
    return TestProject.open({ path });
  }

  it('shows what it showed when it was made, all along its history', async () => {
    const project = await open();
    expect((await project.request('project.check')).problems).toEqual([]);
    for (const [line, value] of JSON.parse(readFileSync(`${fixture}.json`, 'utf8'))) {
      // Later releases may add fields.
      expect({ value: await project.run(line) }, line).toMatchObject({ value });
    }
  });

  it('keeps its tokens apart from names that are given later', async () => {
    const project = await open();
    const [{ token }] = await project.run('schedule list');
    await project.run(`schedule in 5 as ${token.replace('#', '')} run say namesake`);
    const pending = async () => (await project.run('schedule list')).map((each) => each.token);

    await project.run(`schedule cancel ${token.replace('#', '')}`);
    expect(await pending()).toContain(token);
    await project.perform({ kind: 'cancel', target: token });
    expect(await pending()).not.toContain(token);
  });

  it('can still run its inputs, but for those that need its extensions', async () => {
    const project = await open();
    const tick = await project.run('tick query');
    const skipped = await project.run(
      'tick goto 0',
      'resimulate',
      `tick goto ${tick}`,
      'events input.skipped',
    );
    expect(skipped.filter(({ text }) => !/example:timer|fixture:note/.test(text))).toEqual([]);
    expect(await project.run('block 13 1 14')).toMatchObject({ state: 'minecraft:emerald_block' });
  });
});
