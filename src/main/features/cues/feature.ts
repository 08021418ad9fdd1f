import { cueSchema, type Cue, type cueRequests } from '#shared/api/cues.ts';
import { restOfLine } from '#shared/commands/arguments.ts';
import { add } from '#shared/geometry.ts';
import { position } from '../../project/console/arguments.ts';
import { command } from '../../project/console/source.ts';
import type { Client, Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { PlayedCues, type PlayedCue } from './played.ts';

const MIDDLE = [0.5, 0.5, 0.5] as const;

/** Cues: the project decides when one plays, and a window carries it out. */
export function cuesFeature(workspace: Workspace): Feature<typeof cueRequests> {
  const { world, clock } = workspace;
  const played = new PlayedCues(world);
  const audienceOf = (id?: string): Client[] =>
    [...workspace.clients].filter((client) => !id || client.id === id);

  /** Where the playhead was at the last commit, or where it has jumped to since. */
  let passed = 0;
  let simulated = new WeakSet<PlayedCue>();
  const catchUp = (): void => void (passed = workspace.history.playhead.position);
  workspace.jumped.add(catchUp);
  workspace.reloaded.add(catchUp);

  // A cue plays when it is first simulated and whenever play passes it again, but not when the user jumps over it.
  workspace.committed.add(({ rows }) => {
    const wrapped = clock.playing && clock.rate > 0 && workspace.history.playhead.position < passed;
    const loopStart = wrapped && clock.loop ? clock.loop.from : Infinity;
    const isDue = (cue: PlayedCue): boolean =>
      cue.record >= passed || simulated.has(cue) || cue.tick >= loopStart;
    if (rows.has('cues')) {
      for (const { client, cue } of played.where(isDue)) {
        // It may have come out of a project file.
        if (cueSchema.safeParse(cue).success)
          for (const each of audienceOf(client)) each.push({ type: 'cue', payload: cue });
      }
      simulated = new WeakSet();
    }
    catchUp();
  });

  return {
    commands: [
      command('cue')
        .literal('notice')
        .argument('text', restOfLine)
        .runs('Shows a notification in every window', ({ text }, { level, perform }) =>
          perform(level, { kind: 'cue', cue: { type: 'notice', text } }),
        ),
      command('cue')
        .literal('camera')
        .argument('from', position)
        .literal('facing')
        .argument('to', position)
        .runs("Moves every window's camera", ({ from, to }, { level, perform }) =>
          perform(level, {
            kind: 'cue',
            cue: {
              type: 'camera',
              position: add(from, MIDDLE),
              target: add(to, MIDDLE),
              dimension: level.id,
            },
          }),
        ),
    ],

    operations: {
      cue: {
        run(_level, { cue, client }) {
          simulated.add(played.add(cue, client));
          if (audienceOf(client).length > 0) return world.log({ type: 'cue', text: describeCue(cue) });
          const { firing } = world.scheduler;
          const text = `${describeCue(cue)}: missed, since ${client ?? 'every window'} is closed`;
          world.log({ type: 'schedule.missed', text, data: firing && { token: firing.token } });
          if (firing) world.events.emitSchedule(world.events.scheduleMissed, firing);
        },
        describe: ({ cue }) => describeCue(cue),
      },
    },

    requests: { 'cues.client': (_, client) => client.id },
  };
}

function describeCue(cue: Cue): string {
  if (cue.type === 'notice') return `Notify "${cue.text}"`;
  return cue.type === 'camera'
    ? `Move the camera to ${cue.position.map(Math.floor).join(' ')}`
    : `Cue ${cue.id}`;
}
