import type { OperationOf } from '#shared/api/operations.ts';
import { printState } from '#shared/blocks/states.ts';
import { EXISTING } from '#shared/editing/block-groups.ts';
import { parseMask, parsePattern, readTerms, type PatternEntry } from '#shared/editing/block-syntax.ts';
import { cellBox, cellsIn, clipRegion, mergeBoxes, subtractRegion } from '#shared/editing/region.ts';
import { shellBoxes } from '#shared/editing/shapes.ts';
import { UserError } from '#shared/errors.ts';
import { contains, subtract, translate, type Pos, type Box, type Region } from '#shared/geometry.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { ignoreProgress } from '#shared/progress.ts';
import { positionsIn } from '../../../engine/edits/patches.ts';
import type { Level } from '../../../engine/world/level.ts';
import { scramble } from '../../../engine/world/random.ts';
import {
  biomeLines,
  clonePieces,
  fillLines,
  inDimension,
  NeededChunks,
} from '../../../formats/datapack/game-commands.ts';
import { printForGame } from '../../../formats/datapack/game-snbt.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import { ONLY_AIR } from '../../editing/commands/blocks.ts';

const MAX_DRAWN_CELLS = 32_768;

/** The game has no command that does this. */
export class Inexpressible extends Error {}

/** Undefined where the game has no way to say it, or the project itself would refuse it. */
export function orInexpressible<Value>(write: () => Value): Value | undefined {
  try {
    return write();
  } catch (error) {
    if (error instanceof Inexpressible || error instanceof UserError) return undefined;
    throw error;
  }
}

/** Writes block edits as the game's `setblock`, `fill` and `clone`, and notes the chunks that they need. */
export class BlockLines {
  readonly chunks = new NeededChunks();
  private readonly pack: DataPack;
  private readonly anywhere: boolean;

  /** `anywhere` is for lines whose position is not known, and so cannot be cut to the world's height. */
  constructor(pack: DataPack, { anywhere = false } = {}) {
    this.pack = pack;
    this.anywhere = anywhere;
  }

  setblock(level: Level, { pos, block, mask, updates }: OperationOf<'setblock'>): string[] {
    if (mask !== undefined)
      return this.fill(level, { kind: 'fill', region: [cellBox(pos)], pattern: block, mask, updates });
    return this.boxes(level, [cellBox(pos)], this.block(level, block), updates);
  }

  fill(level: Level, { region, pattern, mask, shell, updates }: OperationOf<'fill'>): string[] {
    const filter =
      mask === undefined ? '' : mask === ONLY_AIR ? ' keep' : ` replace ${this.filter(level, mask)}`;
    // The game takes `keep` or `strict`, but not both.
    const ending = mask === ONLY_AIR && !updates ? ' replace air' : filter;
    const paint = (boxes: Region): string[] =>
      this.draw(level, boxes, pattern).flatMap((drawn) =>
        this.boxes(level, drawn.region, drawn.block, updates, ending),
      );
    if (!shell) return paint(region);

    const faces = shellBoxes(region, shell === 'walls' ? 'walls' : 'outline');
    const inside = shell === 'hollow' ? subtractRegion(region, faces) : [];
    return [...paint(faces), ...this.boxes(level, inside, 'minecraft:air', updates, ending)];
  }

  clone(level: Level, { box, dimension, to, mask, mode, updates }: OperationOf<'clone'>): string[] {
    const from = dimension === undefined ? level : level.world.level(dimension);
    if (from !== level && !this.pack.dialect.canCloneAcrossDimensions) throw new Inexpressible();
    const filter =
      mask === undefined ? 'replace' : mask === EXISTING ? 'masked' : `filtered ${this.filter(level, mask)}`;
    const target = translate(box, subtract(to, box.min));
    // The project copies what lies within the world, where the game refuses the whole.
    if (!this.anywhere && !(isWithin(from, box) && isWithin(level, target))) throw new Inexpressible();
    this.chunks.add(from.id, box);
    this.chunks.add(level.id, target);

    const source = from === level ? '' : `from ${from.id} `;
    const ending = `${this.strictness(updates)} ${filter} ${mode}`;
    return clonePieces(box, to).map((piece) =>
      inDimension(
        level.id,
        `clone ${source}${[...piece.box.min, ...piece.box.max, ...piece.to].join(' ')}${ending}`,
      ),
    );
  }

  biome(level: Level, { region, biome, replace }: OperationOf<'fillBiome'>): string[] {
    return (this.anywhere ? region : clipRegion(region, level.bounds)).flatMap((box: Box) => {
      this.chunks.add(level.id, box);
      const lines = biomeLines(box, replace ? `${biome} replace ${replace}` : biome);
      if (!grammarFor(this.pack.dataVersion).parse(lines[0]).ok) throw new Inexpressible();
      return lines.map((line) => inDimension(level.id, line));
    });
  }

  boxes(level: Level, region: Region, block: string, updates: boolean, filter = ''): string[] {
    return (this.anywhere ? region : clipRegion(region, level.bounds)).flatMap((box: Box) => {
      this.chunks.add(level.id, box);
      const ending = filter + this.strictness(updates);
      const single = filter === '' && box.min.every((low, axis) => low === box.max[axis]);
      const lines = single
        ? [`setblock ${box.min.join(' ')} ${block}${ending}`]
        : fillLines(box, block, ending);
      return lines.map((line) => inDimension(level.id, line));
    });
  }

  /** Leaves the rest of the block's data alone, which players may have changed. */
  data(level: Level, pos: Pos, merged: Compound, removed: readonly string[] = []): string[] {
    this.chunks.add(level.id, cellBox(pos));
    const block = `block ${pos.join(' ')}`;
    return [
      ...removed.map((key) => `data remove ${block} ${JSON.stringify(key)}`),
      ...(merged.size > 0 ? [this.withNbt(`data merge ${block} `, merged)] : []),
    ].map((line) => inDimension(level.id, line));
  }

  withNbt(state: string, nbt: Compound | undefined): string {
    const { dataVersion, warnings } = this.pack;
    return nbt ? state + printForGame(nbt, dataVersion, (text) => warnings.add(text)) : state;
  }

  /** The game tests for one block or one tag, each with its properties and data. A plain list becomes a tag. */
  filter(level: Level, mask: string): string {
    const { terms } = readTerms(mask.trim(), 0);
    if (terms.some(({ head }) => /[*!]/.test(head))) throw new Inexpressible();
    if (terms.length > 1) {
      if (terms.some(({ head, properties, nbt }) => head.startsWith('#') || properties || nbt))
        throw new Inexpressible();
      return `#${this.pack.addBlockTag(terms.map(({ head }) => this.block(level, head)))}`;
    }
    const [{ head }] = terms;
    if (!head.startsWith('#')) return this.block(level, mask);
    const group = head.replace('minecraft:', '');
    // All our groups but these two are the game's own tags.
    if (group === EXISTING || group === '#air') throw new Inexpressible();
    const [{ properties, nbt }] = parseMask(mask, level.world.catalog).entries;
    return this.withNbt(printState(group.replace('#', '#minecraft:'), properties), nbt);
  }

  /** A mix is drawn once, by each cell's place in the list, for a function that may be called anywhere. */
  private draw(level: Level, region: Region, pattern: string): { region: Region; block: string }[] {
    const entries = parsePattern(pattern, level.world.catalog);
    if (entries.length === 1) return [{ region, block: this.entry(entries[0]) }];
    if (!this.anywhere || cellsIn(region) > MAX_DRAWN_CELLS) throw new Inexpressible();
    this.pack.warnings.add(
      `The game has no mix such as ${pattern}, so a function sets it the same way each time`,
    );
    const total = entries.reduce((sum, { weight }) => sum + weight, 0);
    const cells = Map.groupBy(positionsIn(region, ignoreProgress), (_, index) => {
      let roll = (scramble(index + 1) / 2 ** 32) * total;
      return entries.find(({ weight }) => (roll -= weight) < 0) ?? entries[0];
    });
    return [...cells].map(([entry, group]) => ({
      region: mergeBoxes(group.map(cellBox)),
      block: this.entry(entry),
    }));
  }

  private block({ world }: Level, pattern: string): string {
    const [entry, ...others] = parsePattern(pattern, world.catalog);
    if (others.length > 0) throw new Inexpressible();
    return this.entry(entry);
  }

  private entry({ name, properties, keepsProperties, nbt }: PatternEntry): string {
    if (keepsProperties || name === undefined) throw new Inexpressible();
    return this.withNbt(printState(name, properties), nbt);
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

function isWithin({ bounds }: Level, { min, max }: Box): boolean {
  return contains(bounds, ...min) && contains(bounds, ...max);
}
