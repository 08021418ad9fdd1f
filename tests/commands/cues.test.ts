import { expect, it, vi } from 'vitest';
import { projectWithApi, textsOf } from '../support/extensions.ts';
import { newProject } from '../support/project.ts';

const notice = (text, client) => ({ kind: 'cue', cue: { type: 'notice', text }, client });
const later = (delay, operation) => ({ kind: 'schedule', timing: { delay }, task: { operation } });
/** The cues that have arrived since this was last asked. */
const heard = (pushes) =>
  pushes
    .splice(0)
    .filter(({ type }) => type === 'cue')
    .map(({ payload }) => payload.text);

it('fires back in the window that asked, even after a reopen, unless cancelled', async () => {
  const project = await newProject();
  const me = await project.request('cues.client');
  await project.perform(later(2, notice('mine', me)));
  const token = await project.perform(later(2, notice('cancelled', me)));
  await project.run('schedule in 3 run cue notice all');
  await project.reopen();
  const others = [];
  project.project.join({ id: 'other', push: (push) => others.push(push) });
  await project.run(`schedule cancel ${token}`, 'tick step 5');
  expect(heard(project.pushes)).toEqual(['mine', 'all']);
  expect(heard(others)).toEqual(['all']);
});

it('plays again going forward, but not going back or jumping over it', async () => {
  const project = await newProject();
  await project.run('schedule every 2 times 2 run cue notice now', 'tick goto 6');
  expect(heard(project.pushes)).toEqual(['now', 'now']);
  for (const line of ['tick back 3', 'tick goto 0', 'tick goto 6', 'tick goto 1']) await project.run(line);
  expect(heard(project.pushes)).toEqual([]);
  await project.reopen();
  for (const expected of [['now'], [], ['now'], []]) {
    await project.run('tick step');
    expect(heard(project.pushes)).toEqual(expected);
  }
});

it('plays on each round of a loop', async () => {
  const project = await newProject();
  await project.run('schedule in 1 run cue notice again');
  await project.request('clock.set', { rate: 500, loop: { from: 0, to: 3 } });
  await project.request('clock.play');
  await vi.waitUntil(() => heard([...project.pushes]).length >= 3, { timeout: 60_000 });
  await project.request('clock.pause');
  expect(await project.run('tick goto 3', 'events cue')).toHaveLength(1);
});

it('logs a miss when its window has gone, which leaves the world the same', async () => {
  const missed = vi.fn();
  const { project } = await projectWithApi((api) => api.events.scheduleMissed.on(missed));
  const token = await project.perform(later(1, notice('hello', 'gone')));
  const hash = await project.run('tick step', 'hash');
  expect(await textsOf(project, 'schedule.missed')).toEqual([
    '1 Notify "hello": missed, since gone is closed',
  ]);
  expect(missed).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ token }));

  project.project.join({ id: 'gone', push() {} });
  expect(await project.run('tick back', 'resimulate', 'tick step', 'hash')).toBe(hash);
  expect(await textsOf(project, 'schedule.missed')).toEqual([]);
});
