import { expect, test } from 'vitest';
import { dataVersionOf } from '../blocks/versions.ts';
import { grammarFor } from './grammar.ts';
import { type NameSource, suggest } from './suggest.ts';

const WORLD = {
  objective: ['points', 'lives'],
  function: ['pack:main', '#pack:all'],
  entity_tag: ['boss'],
  block_tag: ['#minecraft:logs'],
};
const known: NameSource = (kind) => WORLD[kind as keyof typeof WORLD] ?? [];

/** The line as each suggestion would leave it. */
function completions(line: string): string[] {
  return suggest(grammarFor(dataVersionOf('26.1')), `${line} and more`, line.length, known).map(
    ({ start, text }) => line.slice(0, start) + text,
  );
}

test.each([
  ['sc', ['schedule', 'scoreboard']],
  ['execute as @a run execute un', ['execute as @a run execute unless']],
  ['return run see', ['return run seed']],
  ['scoreboard players get @s ', ['scoreboard players get @s lives', 'scoreboard players get @s points']],
  ['function ma', ['function pack:main']],
  ['function #', ['function #pack:all']],
  ['kill @e[limit=1,l', ['kill @e[limit=1,level=']],
  ['kill @e[tag=!', ['kill @e[tag=!boss']],
  ['kill @e[scores={p', ['kill @e[scores={points']],
  ['kill @e[type=cree', ['kill @e[type=minecraft:creeper']],
  ['setblock ~ ', ['setblock ~ ~ ~']],
  ['setblock ~ ~ ~ furnace[lit=true,', ['setblock ~ ~ ~ furnace[lit=true,facing=']],
  ['setblock ~ ~ ~ furnace[facing=n', ['setblock ~ ~ ~ furnace[facing=north']],
  ['execute if block ~ ~ ~ #lo', ['execute if block ~ ~ ~ #minecraft:logs']],
  ['give @s stick[max_s', ['give @s stick[minecraft:max_stack_size']],
  [
    'scoreboard objectives add a minecraft.custom:minecraft.ju',
    ['scoreboard objectives add a minecraft.custom:minecraft.jump'],
  ],
  ['nonsense ', []],
])('%j is completed', (line, expected) => {
  expect(completions(line)).toEqual(expected);
});
