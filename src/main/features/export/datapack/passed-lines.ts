import { cellBox } from '#shared/editing/region.ts';
import { boxBetween, type Pos } from '#shared/geometry.ts';
import type { Coordinates } from '#shared/mcfunction/arguments/coordinates.ts';
import type { Command } from '#shared/mcfunction/command.ts';
import { grammarFor, type Grammar } from '#shared/mcfunction/grammar.ts';
import { OVERWORLD } from '#shared/project.ts';
import { chunksUnder } from '../../../engine/edits/guards.ts';
import type { Level } from '../../../engine/world/level.ts';
import { exactly, inDimension, type NeededChunks } from '../../../formats/datapack/game-commands.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import { blockPosOf, positionOf } from '../../../game/commands/coordinates.ts';
import { sourceAt, type Source } from '../../../game/runtime/source.ts';

/** Relative coordinates, selectors that measure, and calls. */
const USES_POSITION =
  /[~^]|@[pn]\b|\b(distance|sort|d[xyz])=|\b(function|predicate|summon) \S+( run|$)|\bfunction /;
/** Given no position, these take their source's. */
const DEFAULTS_TO_HERE = /^(summon|particle|playsound|place|spawnpoint|setworldspawn)/;
const NEEDS_NO_CHUNK = /^(particle|playsound|spawnpoint|setworldspawn)/;
/** No command could edit a box over more chunks than this. */
const MAX_BOX_CHUNKS = 4096;

/** Passes the game's own commands on as they are, and notes the chunks that they name. */
export class PassedLines {
  private readonly pack: DataPack;
  private readonly chunks: NeededChunks;
  private readonly grammar: Grammar;

  constructor(pack: DataPack, chunks: NeededChunks) {
    this.pack = pack;
    this.chunks = chunks;
    this.grammar = grammarFor(pack.dataVersion);
  }

  takes(text: string): boolean {
    return this.parse(text) !== undefined;
  }

  /** To run as if at `pos`, since the game runs a scheduled function at the world spawn, wherever that is by then. */
  at(text: string, level: Level, pos: Pos): string[] {
    const command = this.parse(text);
    if (!command) {
      this.pack.warnings.add(`"${text}" is left out: the game would not load a function that holds it`);
      return [];
    }
    const last = this.noteChunks(command, sourceAt(level, pos));
    const isUnplaced = DEFAULTS_TO_HERE.test(last.id) && coordinatesIn(last.args).length === 0;
    if (!isUnplaced && !USES_POSITION.test(text)) return [inDimension(level.id, text)];
    return [
      `execute ${level.id === OVERWORLD ? '' : `in ${level.id} `}positioned ${exactly(pos)} run ${text}`,
    ];
  }

  private parse(text: string): Command | undefined {
    // Either would change the lines around it.
    if (/[\r\n]|\\$/.test(text)) return undefined;
    const parsed = this.grammar.parse(text);
    return parsed.ok ? parsed.value : undefined;
  }

  /** Returns the command that the line ends in. Where an entity will be cannot be known. */
  private noteChunks(command: Command, start: Source): Command {
    let source = start;
    if (command.id === 'return.run') return this.noteChunks(command.args.command, source);
    if (command.id !== 'execute') {
      if (!NEEDS_NO_CHUNK.test(command.id)) this.notePlaces(command.args, source);
      return command;
    }
    for (const clause of command.args.subcommands) {
      if (clause.kind === 'at' || clause.kind === 'positioned.as') return command;
      if (clause.kind === 'positioned') source = { ...source, pos: positionOf(clause.pos, source) };
      else if (clause.kind !== 'in') this.notePlaces(clause, source);
      else
        source = {
          ...source,
          level: source.level.world.levels.find(({ id }) => id === clause.dimension) ?? source.level,
        };
    }
    return command.args.command ? this.noteChunks(command.args.command, source) : command;
  }

  /** Where a command names several places, the first two are the corners of a box. */
  private notePlaces(args: object, source: Source): void {
    const places = coordinatesIn(args).map((each) => blockPosOf(each, source));
    const box = 'from' in args && places.length > 1 ? boxBetween(places[0], places[1]) : undefined;
    if (box && chunksUnder(box) <= MAX_BOX_CHUNKS) this.chunks.add(source.level.id, box);
    for (const place of places) this.chunks.add(source.level.id, cellBox(place));
  }
}

function coordinatesIn(value: unknown): Coordinates[] {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
  if ('kind' in value && (value.kind === 'world' || value.kind === 'local')) return [value as Coordinates];
  return Object.values(value).flatMap(coordinatesIn);
}
