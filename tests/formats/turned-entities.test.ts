import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { turnBlockEntity, turnEntity } from '#main/engine/edits/turn-tags.ts';
import { SYMMETRIES } from '#shared/editing/symmetries.ts';
import { parseNbtFile } from '#main/formats/nbt/nbt-file.ts';
import { catalogOf } from '#shared/blocks/catalog.ts';
import { parseSnbtCompound, printCompound } from '#shared/nbt/snbt.ts';
import { fileOf, gzipped } from '../support/game-files.ts';
import { importedProject, newProject, scratch } from '../support/project.ts';

const turned = (nbt, turn, version) => turnEntity(nbt, SYMMETRIES[turn], [4, 4, 4], catalogOf(version));
const parts = (translation, left = '0f,0f,0f,1f') =>
  `transformation:{translation:[${translation}],left_rotation:[${left}],scale:[2f,1f,1f],right_rotation:[0f,0f,0f,1f]}`;
const AT = 'Pos:[1d,1d,1d],Rotation:[0f,0f]';

/** An entity, its version, a turn, and the tags that it then has. */
const CASES = [
  [`{id:"furnace_minecart",${AT},PushX:1d,PushZ:0d}`, 4440, 'rotate 90', '{PushX:0d,PushZ:1d}'],
  [
    `{id:"item_frame",${AT},Facing:3b,TileX:1,TileY:1,TileZ:1}`,
    3700,
    'rotate 180',
    '{Facing:2b,TileX:2,TileZ:2}',
  ],
  [
    `{id:"painting",${AT},facing:0b,variant:"minecraft:pool",block_pos:[I;1,1,1]}`,
    4440,
    'flip x',
    '{block_pos:[I;1,1,1]}',
  ],
  [
    `{id:"painting",${AT},facing:0b,variant:"minecraft:kebab",block_pos:[I;1,1,1]}`,
    4440,
    'flip x',
    '{block_pos:[I;2,1,1]}',
  ],
  [
    `{id:"item_frame",${AT},Facing:0b,ItemRotation:1b,TileX:1,TileY:1,TileZ:1}`,
    1343,
    'rotate 90',
    '{Facing:1b,ItemRotation:1b}',
  ],
  [
    `{id:"armor_stand",${AT},Pose:{RightArm:[-90f,20f,10f]}}`,
    4440,
    'flip x',
    '{Pose:{LeftArm:[-90f,-20f,-10f]}}',
  ],
  [
    `{id:"block_display",${AT},${parts('1f,0f,0f')}}`,
    4440,
    'flip x',
    `{Pos:[3d,1d,1d],${parts('-3f,0f,0f')}}`,
  ],
  [
    `{id:"item_display",${AT},${parts('1f,0f,0f', '0f,1f,0f,0f')}}`,
    4440,
    'flip z',
    `{${parts('-1f,0f,0f', '0f,-1f,0f,0f')}}`,
  ],
  [
    `{id:"cow",${AT},leash:[I;0,1,0],Passengers:[{id:"bee",${AT},HivePos:{X:0,Y:1,Z:2}}]}`,
    4440,
    'rotate 90',
    '{leash:[I;3,1,0]}',
  ],
  [`{id:"turtle",${AT},HomePosX:0,HomePosY:1,HomePosZ:0}`, 3700, 'flip z', '{HomePosZ:3}'],
] as const;

it.each(CASES)('turns %s of version %i by %s, and back', (text, version, turn, expected) => {
  const entity = parseSnbtCompound(text);
  expect(Object.fromEntries(turned(entity, turn, version))).toMatchObject(
    Object.fromEntries(parseSnbtCompound(expected)),
  );
  for (const [each, times] of Object.entries({ 'rotate 90': 4, 'flip x': 2, 'flip y': 2, 'flip z': 2 })) {
    expect(
      Array(times)
        .fill(each)
        .reduce((nbt) => turned(nbt, each, version), entity),
      each,
    ).toEqual(entity);
  }
});

it.each([
  [
    '{facing:5,blockState:{id:"minecraft:piston_head",properties:{facing:"east"}}}',
    '{facing:3,blockState:{id:"minecraft:piston_head",properties:{facing:"south"}}}',
  ],
  ['{posX:1,posY:0,posZ:0,sizeX:3,sizeY:1,sizeZ:2}', '{posX:-1,posY:0,posZ:1,sizeX:2,sizeY:1,sizeZ:3}'],
])('turns the block entity %s', (before, after) => {
  expect(turnBlockEntity(parseSnbtCompound(before), SYMMETRIES['rotate 90'], catalogOf(5023))).toEqual(
    parseSnbtCompound(after),
  );
});

it.each([
  [['move 0 64 0 4 66 4 by 50 0 0']],
  [['select 0 64 0 4 66 4', 'cut', 'rotate 180', 'rotate 180', 'paste 50 64 0']],
])('takes remembered places along in %j', async (lines) => {
  const project = await newProject({ gameVersion: '1.21.8' });
  await project.run(
    'setblock 0 64 0 beehive{flower_pos:[I;1,64,1]}',
    'setblock 1 64 0 end_gateway{exit_portal:[I;900,60,0]}',
    'entity add villager 3.5 64 3.5 {sleeping_pos:[I;3,64,3],Brain:{memories:{"minecraft:home":{value:{pos:[I;3,64,2]}}}}}',
    ...lines,
  );
  const { blockEntities, entities } = project.workspace.world.levels[0].chunk(3, 0);
  const all = [...blockEntities.map(({ nbt }) => nbt), ...entities].map((nbt) => printCompound(nbt)).join();
  for (const place of [
    'flower_pos:[I;51,64,1]',
    'exit_portal:[I;900,60,0]',
    'sleeping_pos:[I;53,64,3]',
    '{pos:[I;53,64,2]}',
  ])
    expect(all).toContain(place);
});

it("reads and writes a hanging entity's block as WorldEdit counts it", async () => {
  const source = gzipped(`{Version:2,DataVersion:3700,Width:2s,Height:2s,Length:1s,Offset:[I;100,64,200],
    Metadata:{WEOffsetX:-5,WEOffsetY:-1,WEOffsetZ:-7},Palette:{"minecraft:air":0},BlockData:[B;0B,0B,0B,0B],
    Entities:[{Id:"minecraft:painting",Pos:[101d,65d,200d],TileX:101,TileY:65,TileZ:200,facing:0b}]}`);
  const project = await importedProject(fileOf('painting.schem', source));
  expect(printCompound(project.workspace.world.levels[0].chunk(0, 0).entities[0])).toContain(
    'TileX:1,TileY:1,TileZ:0',
  );
  const target = join(scratch(), 'out.schem');
  await project.request('files.export', { target });
  expect(printCompound(parseNbtFile(readFileSync(target)).root)).toContain('TileX:-4,TileY:0,TileZ:-7');
});
