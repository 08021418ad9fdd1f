import { describe, expect, it } from 'vitest';
import { BlockStates } from '#shared/blocks/states.ts';
import { cellIndex, Section } from '#shared/section.ts';
import { BUILT_IN_ART } from '../art/built-in.ts';
import { paddedIndex } from '../meshing/neighbourhood.ts';
import { CUT_AWAY, HAZE, Looks } from '../models/looks.ts';
import { countBlocks, typesAmong } from './census.ts';
import { ShownWorld } from './shown-world.ts';
import { Visibility } from './visibility.ts';

const states = new BlockStates();
const looks = new Looks(states, BUILT_IN_ART);
const SECTION = [-1, 4, 0];

/** A row of blocks that runs east from -16 64 0. */
function sectionOf(row) {
  const section = new Section();
  row.forEach((block, x) => section.set(cellIndex(x, 0, 0), states.internText(block)));
  return section;
}

function worldOf(row, options) {
  const section = sectionOf(row);
  const blocks = {
    chunk: (cx, cz) => (cx === -1 && cz === 0 ? { sections: new Map([[4, section]]) } : undefined),
    get: (x, y, z) => section.get(cellIndex(x, y, z)),
  };
  return new ShownWorld(blocks, looks, new Visibility(options));
}

/** What is meshed, which must also be what is pointed at. */
function drawn(row, options) {
  const world = worldOf(row, options);
  const { cells } = world.around(SECTION);
  return row.map((_, x) => {
    const { text } = states.get(cells[paddedIndex(x, 0, 0)]);
    expect(states.get(world.at([x - 16, 64, 0])).text).toBe(text === CUT_AWAY ? 'minecraft:air' : text);
    return text.replace('minecraft:', '');
  });
}

const cell = (x) => ({ min: [x, 64, 0], max: [x, 64, 0] });

describe('what is shown', () => {
  it('leaves out hidden types, but not the water in them', () => {
    const row = ['stone', 'barrier[waterlogged=false]', 'barrier[waterlogged=true]'];
    expect(drawn(row, { hiddenBlocks: ['minecraft:barrier'] })).toEqual(['stone', 'air', 'water[level=0]']);
  });

  it('drains every block when water is hidden', () => {
    const row = ['water[level=3]', 'kelp[age=1]', 'ladder[waterlogged=true]', 'lava[level=0]'];
    expect(drawn(row, { hiddenBlocks: ['minecraft:water'] })).toEqual([
      'air',
      'air',
      'ladder[waterlogged=false]',
      'lava[level=0]',
    ]);
  });

  it('keeps machines, ores and blocks of mods under x-ray, in a haze that cannot be pointed at', () => {
    const kept = ['observer', 'deepslate_gold_ore', 'example:timer'];
    expect(drawn([...kept, 'stone', 'glass', 'poppy', 'water'], { xRay: true })).toEqual([
      ...kept,
      HAZE,
      HAZE,
      'air',
      'air',
    ]);
    expect(looks.get(states.intern(HAZE)).outline).toEqual([]);
  });

  it('slices on either side, and marks the rock that it cuts away', () => {
    const row = ['stone', 'dirt', 'glass'];
    expect(drawn(row, { slices: { x: { at: -15, keeps: 'lower' } } })).toEqual(['stone', 'dirt', 'air']);
    expect(drawn(row, { slices: { x: { at: -15, keeps: 'higher' } } })).toEqual([CUT_AWAY, 'dirt', 'glass']);
    expect(drawn(row, { slices: { z: { at: 1, keeps: 'higher' } } })).toEqual([CUT_AWAY, CUT_AWAY, 'air']);
  });

  it('isolates a region of any shape, within the slices', () => {
    const [row, isolated] = [
      ['stone', 'dirt', 'sand'],
      [cell(-16), cell(-14)],
    ];
    expect(drawn(row, { isolated })).toEqual(['stone', 'air', 'sand']);
    expect(drawn(row, { isolated, slices: { x: { at: -15, keeps: 'lower' } } })).toEqual([
      'stone',
      'air',
      'air',
    ]);
    expect(drawn(row, { isolated, slices: { y: { at: 0, keeps: 'lower' } } })).toEqual(['air', 'air', 'air']);
  });

  it('meshes a section again only if the change reaches it or the blocks around it', () => {
    const agrees = (options) => worldOf([], options).agreesWith(worldOf([], {}), SECTION);
    expect(agrees({ slices: { y: { at: 80, keeps: 'lower' } }, hiddenEntities: ['minecraft:cow'] })).toBe(
      true,
    );
    expect(agrees({ slices: { y: { at: 79, keeps: 'lower' } } })).toBe(false);
    expect(agrees({ hiddenBlocks: ['minecraft:stone'] })).toBe(false);
    expect(agrees({ xRay: true })).toBe(false);
  });

  it('shows an entity that stands on the highest layer, unless its type is hidden', () => {
    const slices = { y: { at: 63, keeps: 'lower' } };
    const visibility = new Visibility({ slices, hiddenEntities: ['minecraft:pig'] });
    expect(visibility.showsEntity('minecraft:cow', [0.5, 64, 0.5])).toBe(true);
    expect(visibility.showsEntity('minecraft:cow', [0.5, 65, 0.5])).toBe(false);
    expect(visibility.showsEntity('minecraft:pig', [0.5, 64, 0.5])).toBe(false);
  });
});

it('counts the types that sections hold, and not those that are only left in a palette', () => {
  const section = sectionOf(['light', 'lever[powered=true]', 'lever[powered=false]', 'barrier']);
  section.set(cellIndex(0, 0, 0), states.internText('air'));
  expect(countBlocks([section], states)).toEqual([
    ['minecraft:lever', 2],
    ['minecraft:barrier', 1],
  ]);
  expect(typesAmong(['minecraft:light', 'minecraft:barrier'], [section], states)).toEqual([
    'minecraft:barrier',
  ]);
});
