// A small imported world and a pack, which between them put scores, storage, entities and deleted chunks to work.
import { packFolder } from './data-packs.ts';
import { chunk, folderOf, levelDat, record, region } from './game-files.ts';
import { functionFiles } from './game.ts';
import { importedProject } from './project.ts';

export const CHUNKS = 32;

/** A row of stone chunks along x. Each is inhabited for 10 ticks more than the last, and has a pig. */
export function importedRow() {
  const row = (make) => region({ ...Array.from({ length: CHUNKS }, (_, x) => record(make(x))) });
  const pig = (x) => `{id:"minecraft:pig",UUID:[I;1,2,3,${x}],Pos:[${16 * x + 1}d,16d,1d]}`;
  return importedProject(
    folderOf({
      'level.dat': levelDat(),
      'region/r.0.0.mca': row((x) => chunk({ x, more: `InhabitedTime:${10 * x}L,` })),
      'entities/r.0.0.mca': row((x) => `{DataVersion:4189,Position:[I;${x},0],Entities:[${pig(x)}]}`),
    }),
  );
}

/** The line that adds it. In each tick it changes scores and storage, and drops an item. `more` are further files. */
export function addBusyPack(step = 1, more = {}) {
  const functions = functionFiles({
    '#minecraft:load': ['t:load'],
    '#minecraft:tick': ['t:tick'],
    't:load': ['scoreboard objectives add v dummy', 'forceload add 0 0'],
    't:tick': [
      `execute store result storage t:s n int 1 run scoreboard players add n v ${step}`,
      'function t:note with storage t:s',
      'execute if predicate t:often run summon item 8 20 8 {Item:{id:"dirt",count:64},Age:5980s}',
    ],
    't:note': ['$scoreboard players set h$(n) v $(n)', '$data modify storage t:s seen append value $(n)'],
  });
  const often = { condition: 'random_chance', chance: 0.8 };
  const folder = packFolder('busy', { ...functions, 'data/t/predicate/often.json': often, ...more });
  return `datapack add ${JSON.stringify(folder)}`;
}
