import type { Condition, LineCondition } from '#shared/api/debugging/breakpoints.ts';
import { UserError } from '#shared/errors.ts';
import { nbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import { sourceLines } from '#shared/mcfunction/source-lines.ts';
import { parseArgument } from '#shared/mcfunction/syntax.ts';
import { EMPTY_COMPOUND, tag, tagsEqual, type Tag } from '#shared/nbt/tag.ts';
import type { SourceLine } from '../../../engine/history/records.ts';
import { readPath } from '../../../game/data/path-reading.ts';
import type { Game } from '../../../game/game.ts';
import type { Source } from '../../../game/runtime/source.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { findFunction } from '../../functions/stored-functions.ts';
import { checkTest, passesTest } from './line-tests.ts';

/** A breakpoint, ready to be tried as functions run. Each test gives what happened, or undefined for no hit. */
export interface Watch {
  readonly id: number;
  atLine?(where: SourceLine, source: Source): string | undefined;
  /** What has changed since it was last asked. */
  change?(): string | undefined;
  readonly atLimit?: boolean;
}

type ConditionOf<Kind> = Extract<LineCondition, { kind: Kind }>;

/** Undefined for a condition that the records alone can answer. */
export function watchFor({ game, runtime }: Workspace, id: number, condition: Condition): Watch | undefined {
  switch (condition.kind) {
    case 'line': {
      const { function: name, line, test } = condition;
      const atLine = (where: SourceLine, source: Source): string | undefined =>
        where.line === line && where.function === name && (!test || passesTest(runtime, test, source))
          ? `${name} reaches line ${line}`
          : undefined;
      return { id, atLine };
    }
    case 'score':
      return { id, change: scoreChanges(game, condition) };
    case 'data':
      return { id, change: dataChanges(game, condition) };
    case 'limit':
      return { id, atLimit: true };
    default:
      return undefined;
  }
}

/** Throws if a line's breakpoint could not be hit in the code as it stands. */
export function checkCondition({ game, world }: Workspace, condition: Condition): void {
  if (condition.kind !== 'line') return;
  const { function: id, line, test } = condition;
  const { packs, version } = game;
  const texts = [packs.text('function', id), packs.text('test', id), findFunction(world, id)?.source];
  if (texts.every((text) => text === undefined)) throw new UserError(`Unknown function ${id}`);
  const commands = texts
    .flatMap((text) => sourceLines(text ?? '', version))
    .filter(({ text }) => !text.startsWith('#'));
  if (!commands.some((each) => each.line === line)) {
    const near = commands.find(({ pieces }) => pieces.some((piece) => piece.line >= line)) ?? commands.at(-1);
    const advice = near ? ` One begins on line ${near.line}.` : '';
    throw new UserError(`No command begins on line ${line} of ${id}.${advice}`);
  }
  if (test) checkTest(test, version);
}

function scoreChanges({ world }: Game, { holder, objective }: ConditionOf<'score'>): Watch['change'] {
  const cell = world.scores.cell(objective, holder);
  let known: number | undefined;
  return () => {
    const before = known;
    known = cell.get();
    if (before === known) return undefined;
    return `This line changes ${holder} ${objective}: ${before ?? 'unset'} → ${known ?? 'unset'}`;
  };
}

function dataChanges(
  { storage, version }: Game,
  { storage: id, path }: ConditionOf<'data'>,
): Watch['change'] {
  const parsed = path === undefined ? undefined : parseArgument(nbtPath, path, version);
  if (parsed && !parsed.ok) throw new UserError(parsed.error.message);
  let revision: number | undefined;
  let known: readonly Tag[] = [];
  return () => {
    if (revision === storage.revision) return undefined;
    const [before, root] = [known, storage.get(id) ?? EMPTY_COMPOUND];
    revision = storage.revision;
    known = parsed ? readPath(root, parsed.value) : [tag.compound(root)];
    const isSame = before.length === known.length && known.every((each, at) => tagsEqual(each, before[at]));
    return isSame ? undefined : `This line changes ${path ? `${path} in ` : ''}storage ${id}`;
  };
}
