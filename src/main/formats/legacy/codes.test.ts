import { expect, it } from 'vitest';
import { catalogOf } from '#shared/blocks/catalog.ts';
import { NUMERIC_STATES } from '#shared/blocks/numeric.ts';
import { splitState } from '#shared/blocks/states.ts';
import { textOf, wholeState } from '../palette.ts';
import { codeOfState, stateOfCode, stateOfHalves } from './codes.ts';
import { renameOldState } from './old-names.ts';
import { hasVariants, variantData, withVariant } from './variants.ts';

const code = (id, data) => (id << 4) | data;
const numberOf = (text) => codeOfState(wholeState(splitState(`minecraft:${text}`), 1343));

it('gives every numbered state a number that means it', () => {
  for (const state of NUMERIC_STATES.keys().map(stateOfCode)) {
    const back = stateOfCode(codeOfState(state));
    expect(
      textOf(hasVariants(state.name) ? withVariant(back, variantData(state, undefined, 1343)) : back),
    ).toBe(textOf(state));
  }
});

it('can write every block that a 1.12 world lets one place', () => {
  for (const { name, defaults } of catalogOf(1343).all()) {
    const state = { name, properties: defaults };
    const back = withVariant(
      stateOfCode(codeOfState(state)),
      variantData(state, undefined, 1343) ?? new Map(),
    );
    expect(back.name).toBe(name.replace(/(cave|void)_air/, 'air'));
  }
});

it.each([
  ['granite', 1, 1],
  ['water', 9, 0],
  ['red_wool', 35, 14],
  ['oak_stairs[facing=north,half=top,shape=inner_left]', 53, 7],
  ['oak_door[facing=south,half=upper,hinge=right,open=true]', 64, 9],
  ['stone_button[face=floor,facing=west]', 77, 5],
  ['repeater[delay=3,facing=west,powered=true]', 94, 9],
])('numbers %s as %i:%i', (text, id, data) => expect(numberOf(text)).toBe(code(id, data)));

it("keeps a mod's number, and has none for a newer block", () => {
  expect(textOf(stateOfCode(code(700, 3)))).toBe('legacy:block_700[data=3]');
  expect(codeOfState(stateOfCode(code(700, 3)))).toBe(code(700, 3));
  expect(numberOf('kelp')).toBeUndefined();
  expect(() => catalogOf(1343).parse('kelp')).toThrow('minecraft:kelp does not exist in Minecraft 1.12.2');
  expect(() => catalogOf(922).parse('red_concrete')).toThrow('does not exist in Minecraft 1.11.2');
});

it('joins the halves of doors and tall plants', () => {
  expect(textOf(stateOfHalves(code(64, 9), code(64, 5)))).toBe(
    'minecraft:oak_door[facing=south,half=upper,hinge=right,open=true,powered=false]',
  );
  expect(textOf(stateOfHalves(code(175, 10), code(175, 4)))).toBe('minecraft:rose_bush[half=upper]');
});

it.each([
  ['wool[color=silver]', 'light_gray_wool'],
  ['log2[axis=x,variant=dark_oak]', 'dark_oak_log[axis=x]'],
  ['stone_slab[half=top,variant=quartz]', 'quartz_slab[type=top,waterlogged=false]'],
  ['unlit_redstone_torch[facing=west]', 'redstone_wall_torch[facing=west,lit=false]'],
  ['lever[facing=up_x,powered=true]', 'lever[face=floor,facing=west,powered=true]'],
])('renames %s', (old, renamed) =>
  expect(textOf(renameOldState(splitState(old)))).toBe(`minecraft:${renamed}`),
);
