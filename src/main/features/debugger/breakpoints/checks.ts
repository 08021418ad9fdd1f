import type { Condition } from '#shared/api/debugging/breakpoints.ts';
import { UserError } from '#shared/errors.ts';
import { samePos, type Pos } from '#shared/geometry.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import { wordCount, wordPos } from '#shared/wording.ts';
import { maskIn } from '../../../engine/edits/masks.ts';
import type { Level } from '../../../engine/world/level.ts';
import { position } from '../../../project/console/arguments.ts';
import { mask } from '../../../project/console/edit-arguments.ts';
import { command, type WorldCommand } from '../../../project/console/source.ts';
import { ticks } from '../arguments.ts';
import type { Debugger } from '../debugger.ts';
import { startOfTick } from '../past/time-points.ts';
import { latestChange } from '../why/chain.ts';
import { wordCondition } from './conditions.ts';
import { conditionForms } from './forms.ts';
import { DEFAULT_WAIT, findNext, findPrevious, waitFor } from './running.ts';
import { BreakpointSearch } from './search.ts';

/** Tests whether a block matches a mask, its NBT included, and words what is there instead. */
function expectation(level: Level, pos: Pos, state: string): { holds(): boolean; found(): string } {
  const matches = maskIn(level, state);
  return {
    holds: () => matches(...pos, level.get(...pos)),
    found() {
      const data = state.includes('{') && level.data(...pos);
      return level.world.states.get(level.get(...pos)).text + (data ? printCompound(data) : '');
    },
  };
}

/** The commands with which a script tests a contraption. */
export function checkCommands(shared: Debugger): WorldCommand[] {
  const { workspace, past } = shared;

  function lastChange({ index }: Level, pos: Pos): string {
    const change = past.readNow(
      latestChange(past, { dimension: index, pos }, workspace.history.playhead.position),
    );
    if (change) return `It last changed at tick ${change.tick}.`;
    return `It has not changed since tick ${past.recording.firstTick}.`;
  }

  function until(condition: Condition, wait: number): number {
    const { history, world, jobs } = workspace;
    const lastTick = history.tick + wait;
    const gaveUp = `Waited ${wordCount(wait, 'tick')}, from tick ${history.tick} to ${lastTick}, until ${wordCondition(condition)}, but it never happened.`;
    jobs.describe(`Running until ${wordCondition(condition)}`);

    // One block is judged between ticks, so that what the script finds next is what it waited for.
    if (condition.kind === 'state' && samePos(condition.box.min, condition.box.max)) {
      const [level, pos] = [world.level(condition.dimension), condition.box.min];
      const { holds, found } = expectation(level, pos, condition.state);
      if (holds()) return history.tick;
      const look = (advance: () => void): number | undefined => {
        advance();
        return holds() ? history.tick : undefined;
      };
      return waitFor(
        workspace,
        lastTick,
        look,
        () => `${gaveUp} In the end it was ${found()}. ${lastChange(level, pos)}`,
      );
    }
    const { tick } = findNext(
      workspace,
      new BreakpointSearch(shared, [{ id: 0, condition }]),
      lastTick,
      () => gaveUp,
    );
    history.goTo(tick);
    return tick;
  }

  function backUntil(condition: Condition): number {
    const { history } = workspace;
    const search = new BreakpointSearch(shared, [{ id: 0, condition }]);
    const from = { tick: history.tick, position: startOfTick(history.recording, history.tick) };
    const { tick } = findPrevious(workspace, search, from, wordCondition(condition));
    history.goTo(tick);
    workspace.jumped.emit();
    return tick;
  }

  const tick = command('tick').requires('console');
  return [
    command('assert')
      .literal('block')
      .argument('pos', position)
      .argument('state', mask)
      .runs(
        'Fails unless a block matches. Properties left out may be anything.',
        ({ pos, state }, source) => {
          const { level, permission } = source;
          const { holds, found } = expectation(level, pos, state);
          if (holds()) return true;
          const failure = `Expected ${state} at ${wordPos(pos)} at tick ${level.world.tick}, but found ${found()}.`;
          // What a stored command logs must not depend on how much history has been folded.
          throw new UserError(permission === 'console' ? `${failure} ${lastChange(level, pos)}` : failure);
        },
      ),
    ...conditionForms(tick.literal('until'), past.entities).flatMap(({ syntax, when, conditionOf }) => [
      syntax.runs(`Goes forward until ${when}`, (args, source) =>
        until(conditionOf(args, source), DEFAULT_WAIT),
      ),
      syntax
        .literal('within')
        .argument('time', ticks)
        .runs(`Fails unless ${when} in time`, (args, source) => until(conditionOf(args, source), args.time)),
    ]),
    ...conditionForms(tick.literal('back').literal('until'), past.entities).map(
      ({ syntax, when, conditionOf }) =>
        syntax.runs(`Goes back to the last tick in which ${when}`, (args, source) =>
          backUntil(conditionOf(args, source)),
        ),
    ),
  ];
}
