import type { Operation } from '#shared/api/operations.ts';
import { argumentsOf, execute, firstWord } from '#shared/commands/tree.ts';
import { cellBox } from '#shared/editing/region.ts';
import { catchingRefusal, type UserError } from '#shared/errors.ts';
import { ORIGIN, type Pos } from '#shared/geometry.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { OVERWORLD } from '#shared/project.ts';
import type { Level } from '../../../engine/world/level.ts';
import { sayLine } from '../../../formats/datapack/game-commands.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import { parseScript } from '../../../formats/text.ts';
import { isGameLine } from '../../../project/console/game-lines.ts';
import type { CommandSource } from '../../../project/console/source.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { isGameSyntax } from '../../functions/game-words.ts';
import { findFunction } from '../../functions/stored-functions.ts';
import { sourceFor } from '../../game/sources.ts';
import { Inexpressible, orInexpressible, type BlockLines } from './block-lines.ts';
import { PassedLines } from './passed-lines.ts';
import { sequenceCall } from './sequences.ts';

/** These change the world only through `perform`, so they can be run to see what they would do. */
const TRANSLATABLE = new Set([
  'setblock',
  'fill',
  'walls',
  'replace',
  'fillbiome',
  'clone',
  'say',
  'tellraw',
  'execute',
  'function',
  'schedule',
  'sequence',
  'data',
]);
/** Tickstone's forms of these do less than the game's, so a line that the game takes stays as it was typed. */
const AS_TYPED = /^(say|tellraw|forceload|return (?!run ))/;
const DESTROYS = /^(setblock|fill) .* destroy$/;
const RETURNS = /^(execute .*run )?return /;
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
  readonly passed: PassedLines;
  private readonly pack: DataPack;
  private readonly workspace: Workspace;
  private depth = 0;
  private conditions = 0;
  private calls = 0;
  private found = { schedules: false, schedulesOnCondition: false };

  constructor(workspace: Workspace, pack: DataPack, blocks: BlockLines) {
    this.workspace = workspace;
    this.pack = pack;
    this.blocks = blocks;
    this.passed = new PassedLines(pack, blocks.chunks);
  }

  /** Undefined where the game has no way to say it. */
  translate(level: Level, operation: Operation): Translation | undefined {
    this.depth = this.conditions = this.calls = 0;
    this.found = { schedules: false, schedulesOnCondition: false };
    return orInexpressible(() => ({ lines: this.operation(level, operation), ...this.found }));
  }

  /** A sequence's lines are the game's already, and run at the world spawn. */
  stepLines(lines: readonly string[]): string[] {
    const { level, pos } = this.workspace.game.level.spawn;
    return lines.flatMap((line) => this.passed.at(line, level, pos));
  }

  /** A function may hold commands that only the game has, such as `playsound`. */
  isGameOnly(line: string): boolean {
    const isGames = ({ cursor = 0 }: UserError): boolean => isGameSyntax(line, cursor);
    return catchingRefusal(() => isGameLine(this.workspace.commands.parseStored(line)), isGames);
  }

  private operation(level: Level, operation: Operation): string[] {
    switch (operation.kind) {
      case 'setblock':
        return this.blocks.setblock(level, operation);
      case 'fill':
        return this.blocks.fill(level, operation);
      case 'clone':
        return this.blocks.clone(level, operation);
      case 'fillBiome':
        return this.blocks.biome(level, operation);
      case 'say':
        return [sayLine(operation.text)];
      case 'command':
        return this.line(operation.text, level, operation.origin);
      case 'game':
        return this.gameLine(operation.text, level, operation.origin);
      case 'setBlockData':
        if (!operation.merge) throw new Inexpressible();
        return this.blocks.data(level, operation.pos, parseSnbtCompound(operation.nbt));
      case 'forceload':
        this.blocks.chunks.add(level.id, operation.box);
        return [];
      case 'sequence':
        if (operation.verb === 'remove') throw new Inexpressible();
        return [sequenceCall(this.pack, operation.sequence, operation.verb)];
      // The pack holds these as they are in the end.
      case 'setSequence':
      case 'setFunctions':
      case 'appendToFunction':
        return [];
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

  private line(line: string, level: Level, placedAt: Pos | undefined): string[] {
    const origin = placedAt ?? ORIGIN;
    const { name, start } = firstWord(line);
    const text = line.slice(start).trimEnd();
    if (this.isGameOnly(line))
      return this.calls > 0 ? this.passed.at(text, level, origin) : this.gameLine(text, level, placedAt);
    if (AS_TYPED.test(text) && this.passed.takes(text)) return this.passed.at(text, level, origin);
    if (text.startsWith('return run ') && this.passed.takes('return run say x')) {
      const body = this.pack.bundle('return', this.line(text.replace('return run ', ''), level, placedAt));
      return [body.length > 0 ? `return run ${body[0]}` : 'return 0'];
    }
    if (!TRANSLATABLE.has(name) || ++this.depth > MAX_DEPTH) throw new Inexpressible();
    let lines: string[] = [];
    const source: CommandSource = {
      line,
      level,
      origin,
      placedAt,
      permission: 'world',
      perform: (where, operation) => (lines = lines.concat(this.operation(where, operation))).length,
      run: (inner, where) =>
        (lines = lines.concat(this.line(inner, where?.level ?? level, where?.origin ?? placedAt))).length,
    };
    const parsed = this.workspace.commands.parseStored(line);
    const args = argumentsOf(parsed, source) as unknown as Condition & { readonly id: string };
    if (name === 'execute' && args.sense) lines = this.conditional(args, level, placedAt);
    else if (name === 'function') lines = this.call(args.id, level, placedAt);
    else execute(parsed, source);
    this.depth--;
    if (!DESTROYS.test(text) || !this.passed.takes(text)) return lines;
    return lines.length > 1 ? lines.map((piece) => `${piece} destroy`) : this.passed.at(text, level, origin);
  }

  /** Outside a function, a line with no origin runs at the world spawn. */
  private gameLine(text: string, level: Level, origin: Pos | undefined): string[] {
    return this.passed.at(text, level, sourceFor(this.workspace.game, level, origin).pos);
  }

  private call(id: string, level: Level, origin: Pos | undefined): string[] {
    const stored = findFunction(level.world, id);
    if (!stored) return this.gameLine(`function ${id}`, level, origin);
    const outer = this.conditions;
    this.calls++;
    const lines = parseScript(stored.source).flatMap(({ text }) => {
      const translated = this.line(text, level, origin);
      if (translated.some((line) => RETURNS.test(line))) this.conditions++;
      return translated;
    });
    const returns = this.conditions > outer;
    this.conditions = outer;
    this.calls--;
    // A `return` must end this function, and not its caller.
    return returns ? [this.pack.call(id, lines)] : this.pack.pieces(id, lines);
  }

  /** The test stays a test, so that it sees what players have done. */
  private conditional(
    { sense, pos, mask, rest }: Condition,
    level: Level,
    origin: Pos | undefined,
  ): string[] {
    this.conditions++;
    const body = rest === undefined ? [] : this.line(rest, level, origin);
    this.conditions--;
    this.blocks.chunks.add(level.id, cellBox(pos));

    const check = `${sense} block ${pos.join(' ')} ${this.blocks.filter(level, mask)}`;
    const clauses = level.id === OVERWORLD ? check : `in ${level.id} ${check} in ${OVERWORLD}`;
    return this.pack.bundle(`${sense} block`, body).map((line) => `execute ${clauses} run ${line}`);
  }
}
