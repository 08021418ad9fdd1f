import type { OperationOf } from '#shared/api/operations.ts';
import { printState } from '#shared/blocks/states.ts';
import { EXISTING } from '#shared/editing/block-groups.ts';
import { parseMask, parsePattern, readTerms } from '#shared/editing/block-syntax.ts';
import { cellBox, clipRegion, subtractRegion } from '#shared/editing/region.ts';
import { shellBoxes } from '#shared/editing/shapes.ts';
import { subtract, translate, type Box, type Region } from '#shared/geometry.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Level } from '../../../engine/world/level.ts';
import {
  clonePieces,
  fillLines,
  inDimension,
  NeededChunks,
} from '../../../formats/datapack/game-commands.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import { ONLY_AIR } from '../../editing/commands/blocks.ts';

/** The game has no command that does this. */
export class Inexpressible extends Error {}

/** Writes block edits as the game's `setblock`, `fill` and `clone`, and notes the chunks that they need. */
export class BlockLines {
  readonly chunks = new NeededChunks();
  private readonly pack: DataPack;

  constructor(pack: DataPack) {
    this.pack = pack;
  }

  setblock(level: Level, { pos, block, mask, updates }: OperationOf<'setblock'>): string[] {
    if (mask !== undefined)
      return this.fill(level, { kind: 'fill', region: [cellBox(pos)], pattern: block, mask, updates });
    return this.boxes(level, [cellBox(pos)], singleBlock(level, block), updates);
  }

  fill(level: Level, { region, pattern, mask, shell, updates }: OperationOf<'fill'>): string[] {
    const block = singleBlock(level, pattern);
    const filter =
      mask === undefined ? '' : mask === ONLY_AIR ? ' keep' : ` replace ${singleFilter(level, mask)}`;
    // The game takes `keep` or `strict`, but not both.
    const ending = mask === ONLY_AIR && !updates ? ' replace air' : filter;
    if (!shell) return this.boxes(level, region, block, updates, ending);

    const faces = shellBoxes(region, shell === 'walls' ? 'walls' : 'outline');
    const inside = shell === 'hollow' ? subtractRegion(region, faces) : [];
    return [
      ...this.boxes(level, faces, block, updates, ending),
      ...this.boxes(level, inside, 'minecraft:air', updates, ending),
    ];
  }

  clone(level: Level, { box, dimension, to, mask, mode, updates }: OperationOf<'clone'>): string[] {
    const from = dimension === undefined ? level : level.world.level(dimension);
    if (from !== level && !this.pack.dialect.canCloneAcrossDimensions) throw new Inexpressible();
    const filter =
      mask === undefined ? 'replace' : mask === EXISTING ? 'masked' : `filtered ${singleFilter(level, mask)}`;
    this.chunks.add(from.id, box);
    this.chunks.add(level.id, translate(box, subtract(to, box.min)));

    const source = from === level ? '' : `from ${from.id} `;
    const ending = `${this.strictness(updates)} ${filter} ${mode}`;
    return clonePieces(box, to).map((piece) =>
      inDimension(
        level.id,
        `clone ${source}${[...piece.box.min, ...piece.box.max, ...piece.to].join(' ')}${ending}`,
      ),
    );
  }

  boxes(level: Level, region: Region, block: string, updates: boolean, filter = ''): string[] {
    return clipRegion(region, level.bounds).flatMap((box: Box) => {
      this.chunks.add(level.id, box);
      const ending = filter + this.strictness(updates);
      const single = filter === '' && box.min.every((low, axis) => low === box.max[axis]);
      const lines = single
        ? [`setblock ${box.min.join(' ')} ${block}${ending}`]
        : fillLines(box, block, ending);
      return lines.map((line) => inDimension(level.id, line));
    });
  }

  private strictness(updates: boolean): string {
    if (updates) return '';
    if (this.pack.dialect.hasStrict) return ' strict';
    this.pack.warnings.add(
      'Before 1.21.5 the game has no "strict", so edits made without block updates will send them',
    );
    return '';
  }
}

export function withNbt(state: string, nbt: Compound | undefined): string {
  return nbt ? state + printCompound(nbt) : state;
}

function singleBlock({ world }: Level, pattern: string): string {
  const [{ name, properties, keepsProperties, nbt }, ...others] = parsePattern(pattern, world.catalog);
  if (others.length > 0 || keepsProperties || name === undefined) throw new Inexpressible();
  return withNbt(printState(name, properties), nbt);
}

/** The game tests for one block or one tag, each with its properties and data. */
export function singleFilter(level: Level, mask: string): string {
  const [{ head }, ...others] = readTerms(mask.trim(), 0).terms;
  if (others.length > 0 || /[*!]/.test(head)) throw new Inexpressible();
  if (!head.startsWith('#')) return singleBlock(level, mask);
  const group = head.replace('minecraft:', '');
  // All our groups but these two are the game's own tags.
  if (group === EXISTING || group === '#air') throw new Inexpressible();
  const [{ properties, nbt }] = parseMask(mask, level.world.catalog).entries;
  return withNbt(printState(group.replace('#', '#minecraft:'), properties), nbt);
}
