import type { Operation } from '#shared/api/operations.ts';
import { argumentsOf, execute, firstWord } from '#shared/commands/tree.ts';
import { cellBox } from '#shared/editing/region.ts';
import { catchingRefusal, UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { OVERWORLD } from '#shared/project.ts';
import type { Level } from '../../../engine/world/level.ts';
import { sayLine } from '../../../formats/datapack/game-commands.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import { parseScript } from '../../../formats/text.ts';
import { isGameLine } from '../../../project/console/game-lines.ts';
import type { CommandRunner } from '../../../project/console/runner.ts';
import type { CommandSource } from '../../../project/console/source.ts';
import { isGameSyntax } from '../../functions/game-words.ts';
import { requireFunction } from '../../functions/stored-functions.ts';
import { BlockLines, Inexpressible, singleFilter } from './block-lines.ts';

/** These change the world only through `perform`, so they can be run to see what they would do. */
const TRANSLATABLE = new Set([
  'setblock',
  'fill',
  'clone',
  'say',
  'tellraw',
  'execute',
  'function',
  'schedule',
]);
/** A function that calls itself cannot be unrolled. */
const MAX_DEPTH = 48;

export interface Translation {
  readonly lines: readonly string[];
  /** It also makes or cancels schedules, which its lines leave to the pack's timeline. */
  readonly schedules: boolean;
  /** Whether it does so depends on blocks. */
  readonly schedulesOnCondition: boolean;
}

interface Condition {
  readonly sense?: 'if' | 'unless';
  readonly pos: Pos;
  readonly mask: string;
  readonly rest?: string;
}

/** Turns operations into the game's commands, without carrying them out. */
export class Translator {
  readonly blocks: BlockLines;
  private readonly pack: DataPack;
  private readonly commands: CommandRunner;
  private depth = 0;
  private conditions = 0;
  private found = { schedules: false, schedulesOnCondition: false };

  constructor(pack: DataPack, commands: CommandRunner) {
    this.pack = pack;
    this.commands = commands;
    this.blocks = new BlockLines(pack);
  }

  /** Undefined where the game has no way to say it. */
  translate(level: Level, operation: Operation): Translation | undefined {
    this.depth = this.conditions = 0;
    this.found = { schedules: false, schedulesOnCondition: false };
    try {
      return { lines: this.operation(level, operation), ...this.found };
    } catch (error) {
      if (error instanceof Inexpressible || error instanceof UserError) return undefined;
      throw error;
    }
  }

  private operation(level: Level, operation: Operation): string[] {
    switch (operation.kind) {
      case 'setblock':
        return this.blocks.setblock(level, operation);
      case 'fill':
        return this.blocks.fill(level, operation);
      case 'clone':
        return this.blocks.clone(level, operation);
      case 'say':
        return [sayLine(operation.text)];
      case 'command':
        return this.line(operation.text, level, operation.origin ?? [0, 0, 0]);
      case 'game':
        return [asIfAt(operation.text, level, operation.origin)];
      case 'schedule':
      case 'reschedule':
      case 'scheduleFunction':
      case 'cancel':
        this.found = {
          schedules: true,
          schedulesOnCondition: this.found.schedulesOnCondition || this.conditions > 0,
        };
        return [];
      default:
        throw new Inexpressible();
    }
  }

  private line(line: string, level: Level, origin: Pos): string[] {
    const { name, start } = firstWord(line);
    if (this.isGameOnly(line)) return [asIfAt(line.slice(start), level, origin)];
    if (!TRANSLATABLE.has(name) || ++this.depth > MAX_DEPTH) throw new Inexpressible();
    let lines: string[] = [];
    const source: CommandSource = {
      line,
      level,
      origin,
      permission: 'world',
      perform: (where, operation) => (lines = lines.concat(this.operation(where, operation))).length,
      run: (inner, where) =>
        (lines = lines.concat(this.line(inner, where?.level ?? level, where?.origin ?? origin))).length,
    };
    const parsed = this.commands.parseStored(line);
    const args = argumentsOf(parsed, source) as unknown as Condition & { readonly id: string };
    if (name === 'execute' && args.sense) lines = this.conditional(args, level, origin);
    else if (name === 'function') lines = this.call(args.id, level, origin);
    else execute(parsed, source);
    this.depth--;
    return lines;
  }

  /** A function may hold commands that only the game has, such as `playsound`. */
  private isGameOnly(line: string): boolean {
    const isGames = ({ cursor = 0 }: UserError): boolean => isGameSyntax(line, cursor);
    return catchingRefusal(() => isGameLine(this.commands.parseStored(line)), isGames);
  }

  private call(id: string, level: Level, origin: Pos): string[] {
    const script = parseScript(requireFunction(level.world, id).source);
    return this.pack.bundle(
      id,
      script.flatMap(({ text }) => this.line(text, level, origin)),
    );
  }

  /** The test stays a test, so that it sees what players have done. */
  private conditional({ sense, pos, mask, rest }: Condition, level: Level, origin: Pos): string[] {
    this.conditions++;
    const body = rest === undefined ? [] : this.line(rest, level, origin);
    this.conditions--;
    this.blocks.chunks.add(level.id, cellBox(pos));

    const check = `${sense} block ${pos.join(' ')} ${singleFilter(level, mask)}`;
    const clauses = level.id === OVERWORLD ? check : `in ${level.id} ${check} in ${OVERWORLD}`;
    return this.pack.bundle(`${sense} block`, body).map((line) => `execute ${clauses} run ${line}`);
  }
}

/** The game runs a scheduled function in the overworld, at its spawn. */
function asIfAt(line: string, level: Level, origin: Pos): string {
  if (level.id === OVERWORLD && origin.every((coordinate) => coordinate === 0)) return line;
  return `execute in ${level.id} positioned ${origin.join(' ')} run ${line}`;
}
