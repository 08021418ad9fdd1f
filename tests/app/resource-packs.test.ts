import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { itemIn } from '#main/features/view/figures/contents.ts';
import { readAssets } from '#main/features/view/packs/assets.ts';
import { findGameJar } from '#main/features/view/packs/game-jar.ts';
import { BUILT_IN_ART } from '#renderer/viewport/art/built-in.ts';
import { GRASS_TINT, isOpaque } from '#renderer/viewport/models/look.ts';
import { Looks } from '#renderer/viewport/models/looks.ts';
import { PackArt } from '#renderer/viewport/packs/pack-art.ts';
import { BlockStates, splitState } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { EAST, UP } from '#shared/direction.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { scratch } from '../support/project.ts';
import { element, png, stonePack, writePack } from '../support/resource-pack.ts';

const RED = png(16, [255, 0, 0]);
const BLUE = png(16, [0, 0, 255]);
const STONE = 'minecraft:block/stone';
const pack = (name, assets, prefix) => writePack(join(scratch(), name), assets, prefix);

/** Decoding takes a browser, so here every texture is white. */
function artOf(assets) {
  const read = readAssets([pack('pack.zip', { ...stonePack(RED), ...assets })], undefined);
  const white = { size: 16, pixels: new Uint8ClampedArray(1024).fill(255) };
  const art = new PackArt(read, new Map(Object.keys(read.textures).map((id) => [id, white])), BUILT_IN_ART);
  const looks = new Looks(new BlockStates(), art);
  return {
    problems: read.problems,
    itemOf: (id, data = '') => art.item(id, undefined, itemIn(parseSnbtCompound(`{id:"${id}",${data}}`))),
    partsOf: (state) => art.parts(splitState(state)),
    lookOf: (state) => looks.lookOf(splitState(state)),
  };
}

const model = (...elements) => ({ textures: { all: STONE }, elements });

describe('reading', () => {
  it.each([
    ['pack.zip', ''],
    ['PACK.ZIP', 'My Pack/'],
    ['folder', ''],
  ])('takes from %s only what its block states and items lead to', (name, prefix) => {
    const assets = {
      ...stonePack(RED),
      'minecraft/textures/item/apple.png': RED,
      'minecraft/models/block/unused.json': {},
    };
    const { blockStates, models, textures, problems } = readAssets([pack(name, assets, prefix)], undefined);
    expect([blockStates, models, textures].map(Object.keys)).toEqual([
      ['minecraft:stone'],
      [STONE, 'minecraft:block/cube'],
      [STONE],
    ]);
    expect(problems).toEqual([]);
  });

  it('lets an upper pack replace a texture in the game’s model', () => {
    const game = { version: '1.21', path: pack('1.21.jar', stonePack(RED)) };
    const [upper, lower] = [BLUE, png(8, [0, 9, 0])].map((texture) =>
      pack('pack.zip', { 'minecraft/textures/block/stone.png': texture }),
    );
    const assets = readAssets([upper, lower], game);
    expect(assets).toMatchObject({ game: '1.21', problems: [] });
    expect(BLUE.equals(assets.textures[STONE])).toBe(true);
    expect(readAssets([upper], undefined).problems).toEqual([expect.stringContaining('Add the game’s jar')]);
  });

  it('names what it cannot read, and keeps the rest', () => {
    const notZip = join(scratch(), 'notes.zip');
    writeFileSync(notZip, 'These are notes.');
    const faulty = pack('faulty.zip', {
      ...stonePack(RED),
      'minecraft/blockstates/dirt.json': Buffer.from('{ "variants": '),
      'minecraft/blockstates/sand.json': Buffer.from(
        '\ufeff{ "variants": { "": { "model": "block/sand" } } }',
      ),
      'minecraft/models/block/sand.json': model(element([0, 0, 0], [16, 9999, 16])),
    });
    const sounds = pack('sounds.zip', { 'minecraft/sounds.json': {} });
    const { blockStates, problems } = readAssets(
      [notZip, join(scratch(), 'gone.zip'), sounds, faulty],
      undefined,
    );
    expect(Object.keys(blockStates).sort()).toEqual(['minecraft:sand', 'minecraft:stone']);
    expect(problems).toEqual([
      expect.stringMatching(/^sounds.zip .* nothing for the blocks/),
      expect.stringMatching(/^gone.zip .* no such file/),
      expect.stringMatching(/^notes.zip .* not a sound zip/),
      expect.stringMatching(/dirt.json in faulty.zip/),
      expect.stringMatching(/sand.json in faulty.zip .* elements.0.to.1/),
    ]);
  });
});

it('finds the installed release that best fits a project', () => {
  const game = scratch();
  const install = (version) => writePack(join(game, 'versions', version, `${version}.jar`), stonePack(RED));
  const chosen = (version) => findGameJar(dataVersionOf(version), [join(game, 'elsewhere'), game])?.version;
  install('1.12.2');
  expect(chosen('1.18.1')).toBeUndefined();
  install('24w14a');
  expect(chosen('1.18.1')).toBe('24w14a');
  ['1.16.5', '1.19.4', '1.20.4'].forEach(install);
  expect(['1.16.5', '1.18.1', '1.21.4'].map(chosen)).toEqual(['1.16.5', '1.19.4', '1.20.4']);
});

describe('drawing', () => {
  it('follows parents and texture variables', () => {
    const { partsOf, lookOf } = artOf({});
    expect(partsOf('stone')[0].elements[0].faces.up.texture).toBe(STONE);
    expect(isOpaque(lookOf('stone'))).toBe(true);
  });

  it('turns a variant with its cull faces, and keeps its texture upright only if it is locked', () => {
    const variants = {
      'facing=north': { model: 'mod:half' },
      'facing=east,lock=no': { model: 'mod:half', y: 90 },
      'facing=east,lock=yes': { model: 'mod:half', y: 90, uvlock: true },
    };
    const { lookOf } = artOf({
      'mod/blockstates/half.json': { variants },
      'mod/models/half.json': model(element([0, 0, 0], [16, 16, 8])),
    });
    const turned = lookOf('mod:half[facing=east,lock=no]');
    expect(turned.outline).toEqual([{ min: [0.5, 0, 0], max: [1, 1, 1] }]);
    expect(turned.quads.find(({ facing }) => facing === EAST)).toMatchObject({ cull: EAST, flush: true });
    const upright = (state) => {
      const { corners, uvs } = lookOf(state).quads.find(({ facing }) => facing === UP);
      return String(uvs) === String(corners.filter((_, at) => at % 3 !== 1));
    };
    expect(['no', 'yes'].map((lock) => upright(`mod:half[facing=east,lock=${lock}]`))).toEqual([false, true]);
  });

  it('adds each part whose condition holds', () => {
    const conditions = [
      undefined,
      { a: '1|2' },
      { a: '!1' },
      { OR: [{ a: 3 }, { b: true }] },
      { AND: [{ a: 1 }, { b: 'true' }] },
    ];
    const multipart = conditions.map((when, y) => ({ when, apply: { model: 'block/stone', y } }));
    const { partsOf } = artOf({ 'mod/blockstates/pipe.json': { multipart } });
    expect(partsOf('mod:pipe[a=1,b=true]').map(({ y }) => y)).toEqual([0, 1, 3, 4]);
    expect(partsOf('mod:pipe[a=4,b=false]').map(({ y }) => y)).toEqual([0, 2]);
  });

  it('tints the faces that ask for it by the biome', () => {
    const { lookOf } = artOf({
      'minecraft/blockstates/grass_block.json': { variants: { 'snowy=false': { model: 'block/grass' } } },
      'minecraft/models/block/grass.json': model(element([0, 0, 0], [16, 16, 16], { tintindex: 0 })),
    });
    expect(lookOf('grass_block').quads.map(({ tint }) => tint)).toEqual(Array(6).fill(GRASS_TINT));
  });

  it('falls back on our own look for what has no model, no elements or no end', () => {
    const { partsOf, problems } = artOf({
      'minecraft/blockstates/chest.json': { variants: { '': { model: 'block/chest' } } },
      'minecraft/models/block/chest.json': { textures: { particle: STONE } },
      'minecraft/blockstates/dirt.json': { variants: { '': { model: 'block/dirt' } } },
      'minecraft/models/block/dirt.json': { parent: 'block/dirt' },
    });
    for (const state of ['sand', 'chest', 'dirt'])
      expect(partsOf(state)).toEqual(BUILT_IN_ART.parts(splitState(state)));
    expect(problems).toEqual([]);
  });
});

describe('items', () => {
  const APPLE = 'minecraft:item/apple';
  const assets = {
    'minecraft/textures/item/apple.png': RED,
    'minecraft/models/item/apple.json': { parent: 'item/generated', textures: { layer0: 'item/apple' } },
    'minecraft/models/item/generated.json': { display: { ground: { scale: [0.4, 0.4, 0.4] } } },
    'minecraft/models/item/stone.json': { parent: 'block/stone' },
  };
  const textureOf = ({ parts }) => parts[0].elements[0].faces.south.texture;

  it('have the models of their own names in an old pack, and our sprite where it has none', () => {
    const { itemOf } = artOf(assets);
    expect(itemOf('minecraft:apple')).toMatchObject({
      flat: true,
      display: { ground: { scale: [0.4, 0.4, 0.4] } },
    });
    expect(['apple', 'stone'].map((name) => textureOf(itemOf(`minecraft:${name}`)))).toEqual([APPLE, STONE]);
    expect(itemOf('minecraft:bread')).toEqual(BUILT_IN_ART.item('minecraft:bread', undefined));
  });

  const named = (name) => ({
    [`map/textures/${name}.png`]: RED,
    [`map/models/${name}.json`]: { textures: { layer0: `map:${name}` } },
  });
  const customAssets = { ...named('a'), ...named('b'), ...named('c'), ...named('d') };

  it.each([{}, { 'minecraft/items/stick.json': { model: { model: 'item/stick' } } }])(
    'take the last override that their custom_model_data reaches, over %j',
    (jar) => {
      const overrides = [
        { predicate: { custom_model_data: 1 }, model: 'map:a' },
        { predicate: { custom_model_data: 5, pulling: 0 }, model: 'map:b' },
        { predicate: { custom_model_data: 5, pulling: 1 }, model: 'map:c' },
      ];
      const stick = { textures: { layer0: 'item/stick' }, overrides };
      const { itemOf } = artOf({ ...customAssets, ...jar, 'minecraft/models/item/stick.json': stick });
      const stacks = ['tag:{CustomModelData:4}', 'components:{"minecraft:custom_model_data":5}'];
      expect(stacks.map((data) => textureOf(itemOf('minecraft:stick', data)))).toEqual(['map:a', 'map:b']);
      expect(itemOf('minecraft:stick')).toEqual(BUILT_IN_ART.item('minecraft:stick', undefined));
    },
  );

  it('follow their definitions by the floats, flags and strings of their custom_model_data', () => {
    const [a, b, c, d] = [...'abcd'].map((name) => ({ type: 'model', model: `map:${name}` }));
    const property = 'minecraft:custom_model_data';
    const entries = [
      { threshold: 6, model: { type: 'condition', property, on_true: d, on_false: c } },
      { threshold: 2, model: b },
    ];
    const fallback = { type: 'range_dispatch', property, index: 1, scale: 2, entries, fallback: a };
    const model = { type: 'select', property, cases: [{ when: ['key', 'card'], model: d }], fallback };
    const { itemOf } = artOf({ ...customAssets, 'minecraft/items/stick.json': { model } });
    const shown = (data) => textureOf(itemOf('minecraft:stick', `components:{"${property}":{${data}}}`));
    const stacks = [
      'floats:[9f]',
      'floats:[0f,1f]',
      'floats:[0f,3f]',
      'floats:[0f,3f],flags:[B;1b]',
      'strings:[card]',
    ];
    expect(stacks.map(shown)).toEqual(['map:a', 'map:b', 'map:c', 'map:d', 'map:d']);
  });

  it('follow their definitions to the model of an ordinary stack', () => {
    const plain = (model) => ({ type: 'minecraft:model', model });
    const { itemOf, problems } = artOf({
      ...assets,
      'map/items/tools/wand.json': {
        model: {
          type: 'minecraft:select',
          cases: [{ when: 'gui', model: plain('block/stone') }],
          fallback: {
            type: 'minecraft:condition',
            on_true: plain('block/stone'),
            on_false: plain('item/apple'),
          },
        },
      },
      'minecraft/items/chest.json': {
        model: { type: 'minecraft:special', model: { type: 'minecraft:chest' } },
      },
    });
    expect(textureOf(itemOf('map:tools/wand'))).toBe(APPLE);
    expect(itemOf('minecraft:chest')).toEqual(BUILT_IN_ART.item('minecraft:chest', undefined));
    expect(problems).toEqual([]);
  });
});
