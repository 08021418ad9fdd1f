import type { Pos } from '#shared/geometry.ts';
import { containsTags } from '../../../engine/edits/tags.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Level } from '../../../engine/world/level.ts';
import { FALLING, fluidIn, SOURCE } from '../../blocks/fluids/kinds.ts';
import { heightAt } from '../../blocks/heightmaps.ts';
import { savedBlockEntity } from '../../blocks/saved-data.ts';
import { cellOf } from '../../cells.ts';
import { sectionOf } from '../../entities/table/section-index.ts';
import type { PackNode } from '../node.ts';
import {
  about,
  every,
  inRange,
  isAmong,
  isFlag,
  linkTests,
  since,
  unsimulated,
  until,
  type Test,
  type TestTable,
} from './combinators.ts';

export interface WorldPoint {
  readonly level: Level;
  readonly pos: Pos;
}

type Properties = Readonly<Record<string, string | undefined>>;

const SMOKE_HEIGHT = 5;

export function blockAt({ level, pos }: WorldPoint): Block {
  return level.world.mechanics.behaviours.block(level.get(...cellOf(pos)));
}

const wordOf = ({ tag }: PackNode): string =>
  tag.type === 'byte' ? String(tag.value !== 0) : String(tag.value);

/** Each property is a value, or `min` and `max`. */
export function linkState(node: PackNode): Test<{ readonly properties: Properties }> {
  return every(
    node.entries.map(([key, wanted]): Test<{ readonly properties: Properties }> => {
      if (!wanted.isObject) {
        const word = wordOf(wanted);
        return ({ properties }) => properties[key] === word;
      }
      const [min, max] = ['min', 'max']
        .map((end) => wanted.get(end))
        .map((end) => end && Number(wordOf(end)));
      if (Number.isNaN(min) || Number.isNaN(max))
        return unsimulated('a range of a property that is not a number')(wanted);
      return ({ properties }) => {
        const value = properties[key];
        return (
          value !== undefined && !(Number(value) < (min ?? -Infinity) || Number(value) > (max ?? Infinity))
        );
      };
    }),
  );
}

const nameAt = (place: WorldPoint): string => blockAt(place).name;

const BLOCK: TestTable<WorldPoint> = {
  block: until('1.17', isAmong('block', nameAt)),
  blocks: since('1.17', isAmong('block', nameAt)),
  tag: until('1.20.5', isAmong('block', nameAt, true)),
  state: about(blockAt, linkState),
  nbt:
    ({ nbt }) =>
    ({ level, pos }) => {
      const saved = savedBlockEntity(level, cellOf(pos));
      return saved !== undefined && containsTags(saved, nbt);
    },
  components: unsimulated("a block's components"),
  predicates: unsimulated("a block's components"),
};

function fluidAt(place: WorldPoint): { id: string; properties: Properties } {
  const fluid = fluidIn(blockAt(place));
  if (!fluid) return { id: 'minecraft:empty', properties: {} };
  const falling = fluid.level >= FALLING;
  if (fluid.level === SOURCE) return { id: `minecraft:${fluid.kind}`, properties: { falling: 'false' } };
  const properties = { falling: String(falling), level: String(falling ? FALLING : FALLING - fluid.level) };
  return { id: `minecraft:flowing_${fluid.kind}`, properties };
}

/** The game's two tags of fluids each hold a source and its flow. */
const isFluid =
  (isTag: boolean) =>
  (node: PackNode): Test<WorldPoint> => {
    const kind =
      node.tag.type === 'string' &&
      (isTag || node.string.startsWith('#')) &&
      /^#?(?:minecraft:)?(water|lava)$/.exec(node.string)?.[1];
    if (kind) return (place) => fluidIn(blockAt(place))?.kind === kind;
    return isAmong('fluid', (place: WorldPoint) => fluidAt(place).id, isTag)(node);
  };

const FLUID: TestTable<WorldPoint> = {
  fluid: until('1.20.5', isFluid(false)),
  fluids: since('1.20.5', isFluid(false)),
  tag: until('1.20.5', isFluid(true)),
  state: about(fluidAt, linkState),
};

/** The blocks from one height to another, in a place's column. */
function column({ level, pos: [x, , z] }: WorldPoint, from: number, to: number): Block[] {
  return Array.from({ length: Math.max(to - from + 1, 0) }, (_, up) =>
    blockAt({ level, pos: [x, from + up, z] }),
  );
}

function seesSky(place: WorldPoint): boolean {
  const [x, y, z] = cellOf(place.pos);
  const { level } = place;
  const shades = ({ material, name, fluid }: Block): boolean =>
    fluid !== undefined || (material.fullCube && !/(?<!tinted_)glass$|:barrier$/.test(name));
  const hasSky = level.id !== 'minecraft:the_nether' && level.id !== 'minecraft:the_end';
  return (
    hasSky && !column(place, Math.max(y, level.minY), heightAt(level, 'world_surface', x, z)).some(shades)
  );
}

function isSmokey(place: WorldPoint): boolean {
  const y = Math.floor(place.pos[1]);
  return column(place, y - SMOKE_HEIGHT, y - 1).some(
    ({ name, properties }) => name.endsWith('campfire') && properties.lit === 'true',
  );
}

const inBiome = isAmong('worldgen/biome', ({ level, pos }: WorldPoint) => level.biomes.get(...cellOf(pos)));
const inStructure = unsimulated('where generated structures are');

const POSITION: TestTable<WorldPoint> = Object.fromEntries(
  ['x', 'y', 'z'].map((name, axis) => [name, inRange(({ pos }: WorldPoint) => pos[axis])]),
);

/** Nothing is known of a place that is not loaded. */
function ifLoaded(node: PackNode, test: Test<WorldPoint>): Test<WorldPoint> {
  const { chunks } = node.scope.game;
  return (place, context) => {
    const { level, pos } = place;
    const inside = pos[1] >= level.minY && pos[1] < level.maxY + 1;
    return inside && chunks.isLoaded(level, sectionOf(pos[0]), sectionOf(pos[2])) && test(place, context);
  };
}

const LOCATION: TestTable<WorldPoint> = {
  dimension:
    ({ id }) =>
    ({ level }) =>
      level.id === id,
  position: (node) => linkTests(node, POSITION),
  block: (node) => ifLoaded(node, linkTests(node, BLOCK)),
  fluid: (node) => ifLoaded(node, linkTests(node, FLUID)),
  biome: until('1.20.5', (node) => ifLoaded(node, inBiome(node))),
  biomes: since('1.20.5', (node) => ifLoaded(node, inBiome(node))),
  smokey: isFlag(isSmokey),
  can_see_sky: since('1.21', isFlag(seesSky)),
  feature: until('1.19', inStructure),
  structure: until('1.20.5', inStructure),
  structures: since('1.20.5', inStructure),
  light: unsimulated('light'),
};

export function linkLocation(node: PackNode): Test<WorldPoint> {
  return linkTests(node, LOCATION);
}
