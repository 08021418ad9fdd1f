import { describe, expect, it } from 'vitest';
import { gzippedNbt } from '#main/formats/nbt/nbt-file.ts';
import { compound, compoundTag, tag } from '#shared/nbt/tag.ts';
import { unpackPoses } from '#shared/poses.ts';
import { newStage } from '../support/entities.ts';

/** Keeps the figures as a window does. */
async function watched(version) {
  const stage = await newStage(version);
  const figures = new Map();
  let known = 0;
  async function update() {
    const area = { dimension: 'minecraft:overworld', centre: [0, 0], radius: 1 };
    const news = await stage.project.request('view.figures', { ...area, known });
    known = news.serial;
    if (news.fresh) figures.clear();
    for (const slot of news.gone) figures.delete(slot);
    for (const [slot, look] of news.changed) figures.set(slot, { ...figures.get(slot), ...news.looks[look] });
    for (const [slot, pose] of unpackPoses(news.poses)) figures.get(slot).pose = pose;
    return news.more ? update() : news;
  }
  async function after(...lines) {
    await stage.run(...lines);
    await update();
    return [...figures.values()];
  }
  return { ...stage, update, after, forget: () => (known = 0) };
}

it('sends a look once for all who share it, and then only what changes', async () => {
  const { run, update, after, forget } = await watched();
  await update();
  await run(...[1, 2, 3].map((x) => `summon pig ${x} 0 0 {NoAI:1b,Tags:[p${x}]}`), 'summon pig 100 0 0');
  await after();
  forget();
  const first = await update();
  expect([first.fresh, first.changed.length, first.looks.length]).toEqual([true, 3, 1]);

  await run('tp @e[tag=p2] 2.0 5 0.0 90 10');
  const moved = await update();
  expect([moved.changed, [...unpackPoses(moved.poses)].map(([, pose]) => pose)]).toEqual([
    [],
    [[2, 5, 0, 90, 10]],
  ]);
  expect(await update()).toMatchObject({ gone: [], changed: [], poses: { length: 0 } });
  expect(await after('tp @e[tag=p1] 100 0 0')).toHaveLength(2);
});

it('shows an entity from the editor once, before and after the game takes it over', async () => {
  const { project, after } = await watched();
  await project.run('entity add armor_stand 1 0 1 {NoGravity:1b}');
  expect(await after()).toMatchObject([{ subject: { scale: 1 } }]);
  expect(await after('tick step 1', 'data merge entity @n {Small:1b,Marker:1b}')).toMatchObject([
    { subject: { scale: 0.5 }, entity: { solid: false } },
  ]);
  expect(await after('tick goto 0')).toMatchObject([{ subject: { scale: 1 } }]);
});

it.each([
  ['1.13.2', 'sign', (text) => `{Text2:"{\\"text\\":\\"${text}\\",\\"bold\\":true}"}`],
  [
    '1.20.4',
    'oak_sign',
    (text) => `{front_text:{messages:['""','{"text":"${text}","bold":true}','""','""']}}`,
  ],
  ['26.1', 'oak_hanging_sign', (text) => `{back_text:{messages:["",{text:"${text}",bold:true},"",""]}}`],
])('follows the text of a sign of %s through an edit and a rewind', async (version, block, data) => {
  const { after } = await watched(version);
  const lines = async (...commands) =>
    (await after(...commands)).map(({ subject }) => subject.sides[0].lines);
  const reading = (text) => [[[], [{ text, flags: ['bold'] }], [], []]];
  expect(await lines('setblock 1 0 1 stone', `setblock 1 1 1 ${block}${data('Old')}`)).toEqual(
    reading('Old'),
  );
  expect(await lines('tick step 1', `data merge block 1 1 1 ${data('New')}`)).toEqual(reading('New'));
  expect(await lines('tick step 1', 'setblock 1 1 1 air')).toEqual([]);
  expect(await lines('tick goto 0')).toEqual(reading('Old'));
});

it.each([
  ['1.15.2', '{Patterns:[{Pattern:"cre",Color:14}]}'],
  ['26.1', '{patterns:[{pattern:"creeper",color:"red"}]}'],
])('names the patterns of a banner of %s', async (version, data) => {
  const { after } = await watched(version);
  expect(await after(`setblock 1 1 1 white_banner${data}`)).toMatchObject([
    { subject: { layers: [['creeper', 'red']] } },
  ]);
});

it.each([
  [
    'painting 1 5 0 {facing:3b,variant:"fighters"}',
    { pose: [1.03125, 6, 0, -90, 0], entity: { hitbox: { max: [1 / 32, 1, 2] } } },
  ],
  [
    'item_frame 1 5 0 {Facing:1b,ItemRotation:3b,Item:{id:"apple"}}',
    { pose: [1.5, 5.03125, 0.5, 0, -90], subject: { eighths: 3, item: { id: 'minecraft:apple' } } },
  ],
  ['interaction 1 5 0 {width:2f,height:3f}', { entity: { hitbox: { min: [-1, 0, -1], max: [1, 3, 1] } } }],
  ['zombie 1 5 0 {IsBaby:1b}', { subject: { scale: 0.5 } }],
  ['cow 1 5 0 {active_effects:[{id:"invisibility",duration:99}]}', { entity: { invisible: true } }],
  ['cow 1 5 0 {CustomName:"Daisy",CustomNameVisible:1b}', { entity: { name: [{ text: 'Daisy' }] } }],
  ['tnt_minecart 1 5 0', { subject: { block: 'minecraft:tnt' } }],
])('describes %s', async (summoned, figure) => {
  const { after } = await watched();
  expect(await after(`summon ${summoned}`)).toMatchObject([figure]);
});

describe('a display', () => {
  const grown = (size, ticks) =>
    `data merge entity @n {start_interpolation:0,interpolation_duration:${ticks},transformation:{scale:[${size}f,1f,1f]}}`;

  it('glides to where it is teleported, at whatever tick the playhead is put', async () => {
    const { after } = await watched();
    const x = async (...lines) => (await after(...lines))[0].pose[0];
    expect(
      await x('summon block_display 0.0 0 0.0 {teleport_duration:8}', 'tp @n 2.0 0 0.0', 'tick step 1'),
    ).toBe(2);
    expect(await x('tp @n 10.0 0 0.0')).toBe(2);
    expect(await x('tick step 2')).toBe(4);
    expect(await x('tick step 100')).toBe(10);
    expect(await x('tick goto 7')).toBe(8);
  });

  it('waits as long as the change says, and hashes as if it had not', async () => {
    const { project, after } = await watched();
    const width = async (...lines) => (await after(...lines))[0].pose[12];
    const late = (size, delay) => grown(size, 2).replace('interpolation:0', `interpolation:${delay}`);
    expect(await width('summon block_display 0 0 0', 'tick step 1', late(5, 10), 'tick step 10')).toBe(1);
    expect([await width('tick step 1'), await width('tick step 1')]).toEqual([3, 5]);
    expect(await width(late(9, 10), 'tick step 11')).toBe(7);
    expect(
      await width('tick step 1', 'data modify entity @n transformation.scale[0] set value 1f', 'tick step 1'),
    ).toBe(5);
    expect(await width('tick step 1', late(3, -1))).toBe(2);
    const hash = await project.run('hash');
    await after('data merge entity @n {start_interpolation:7}');
    expect(await project.run('hash')).toBe(hash);
    expect(await project.run('game data get entity @n start_interpolation')).toMatchObject({
      success: false,
    });
  });

  it('changes shape from where it then was, with the duration that each change had', async () => {
    const { project, after } = await watched();
    const width = async (...lines) => (await after(...lines))[0].pose[12];
    await project.run('entity add block_display 0 0 0');
    expect(await width('tick step 1', grown(5, 4), 'tick step 2')).toBe(3);
    expect(await width(grown(1, 4), 'tick step 1')).toBe(2.5);
    expect(await width(grown(10, 0), 'tick step 1', grown(20, 10), 'tick step 5')).toBe(15);
  });
});

it.each([
  ['1.20.4', 'data/map_7.dat', 'Count:1b,tag:{map:7}'],
  ['26.1', 'data/minecraft/maps/7.dat', 'count:1,components:{"minecraft:map_id":7}'],
])(
  'gives a frame the picture of its map in %s, from %s, unless that is damaged',
  async (version, path, data) => {
    const { project, after } = await watched(version);
    const colours = new Int8Array(128 * 128).map((_, at) => at);
    const { source } = project.workspace.file;
    source.write(path, gzippedNbt(compound({ data: compoundTag({ colors: tag.byteArray(colours) }) })));
    source.write(path.replace('7', '8'), Buffer.from('damaged'));
    const frames = await after(
      ...[7, 8, 9].map(
        (id) => `summon item_frame ${id} 5 0 {Fixed:1b,Item:{id:"filled_map",${data.replace('7', id)}}}`,
      ),
    );
    expect(frames.map(({ subject }) => subject.map)).toEqual([
      Buffer.from(colours).toString('base64'),
      undefined,
      undefined,
    ]);
  },
);
