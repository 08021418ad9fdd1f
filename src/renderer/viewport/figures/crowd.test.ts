import { PerspectiveCamera, Ray, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { BlockCatalog } from '#shared/blocks/catalog.ts';
import { BlockStates } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { packPoses } from '#shared/poses.ts';
import { registryOf } from '#shared/registries/registries.ts';
import { BUILT_IN_ART } from '../art/built-in.ts';
import { creatureOf } from '../art/figures/creatures.ts';
import { Looks } from '../models/looks.ts';
import { Crowd } from './crowd.ts';
import { Kit } from './models/kit.ts';
import { wrap } from './models/lettering.ts';
import { modelOf } from './models/models.ts';
import { meetFigures, outlineOf } from './pointing.ts';

const VERSION = dataVersionOf('26.1');
const kit = new Kit(new Looks(new BlockStates(), BUILT_IN_ART), new BlockCatalog(VERSION));
const HITBOX = { min: [-0.3, 0, -0.3], max: [0.3, 1.8, 0.3] };
const BODY = { kind: 'body', size: [0.6, 1.8], scale: 1, equipment: {} };

function lookOf(type, subject, more) {
  return { subject, entity: { type, label: type, hitbox: HITBOX, solid: true, invisible: false, ...more } };
}

function crowdOf(look, pose, ghosts = false) {
  const crowd = new Crowd({});
  crowd.choose({ kit, ghosts, shows: () => true });
  crowd.apply({ gone: [], changed: [[0, 0, 'a', '']], looks: [look], poses: packPoses([[0, pose]]) }, 0, 0);
  crowd.prepare(0, new PerspectiveCamera());
  return crowd;
}

const southwards = (crowd, x, y) =>
  meetFigures(crowd, new Ray(new Vector3(x, y, -9), new Vector3(0, 0, 1)), 99);
const cornersOf = (facets) => facets.flatMap(({ corners }) => corners);

it('has a figure about as tall as its hitbox for every creature, with its head to the south', () => {
  const others =
    /boat|raft|minecart|display|frame|ball|potion|charge|^(item|egg|tnt|marker|painting|armor_stand|interaction)$|bottle|pearl|eye_of|rocket|falling|cloud|lightning|spawner/;
  const names = registryOf('entity_type', VERSION)
    .ids.map((id) => id.slice(10))
    .filter((name) => !others.test(name));
  const placeholders = names.filter(
    (name) => creatureOf(name).colours[0] === creatureOf(`${name}_block`).colours[0],
  );
  expect(names.length).toBeGreaterThan(90);
  expect(placeholders).toEqual([]);
  for (const name of ['zombie', 'cow', 'villager', 'chicken', 'spider', 'slime']) {
    const { body, head } = modelOf(kit, lookOf(name, BODY));
    const top = Math.max(...cornersOf([...body, ...head.facets]).map(({ y }) => y));
    expect(Math.abs(top - 1.8), name).toBeLessThan(0.35);
  }
  expect(modelOf(kit, lookOf('cow', BODY)).head.neck.z).toBeGreaterThan(0.3);
});

it('raises a stand’s right arm to its front, with what it holds', () => {
  const stand = { arms: true, plate: false, pose: { RightArm: [-90, 0, 0] } };
  const subject = { ...BODY, stand, equipment: { mainhand: { id: 'minecraft:stone', count: 1 } } };
  const corners = cornersOf(modelOf(kit, lookOf('armor_stand', subject, { invisible: true })).body);
  expect(corners).toHaveLength(24);
  expect(corners.every(({ x, y, z }) => x < 0 && y > 1.2 && z > 0.3)).toBe(true);
});

it('writes on both sides of a sign, clear of its board', () => {
  const side = (back) => ({ back, lines: [[{ text: 'A', flags: [] }]], dye: 'black', glowing: false });
  const { body } = modelOf(kit, {
    subject: { kind: 'sign', block: 'oak_sign[rotation=4]', sides: [side(false), side(true)] },
  });
  expect(body.map(({ corners }) => Math.round(16 * corners[0].x))).toEqual([7, 9]);
});

it.each([
  ['one two three', 45, ['one two', 'three']],
  ['a\n\nb', 200, ['a', '', 'b']],
  ['mmmmm iiiiiiiii', 18, ['mmm', 'mm', 'iiiiiiiii']],
])('wraps %j at %i dots', (text, width, lines) => {
  const wrapped = wrap(kit.masks, [{ text, flags: [] }], width);
  expect(wrapped.map((line) => line.map(({ character }) => character).join(''))).toEqual(lines);
});

describe('pointing', () => {
  it('meets a display where it is drawn, and not as something to click', () => {
    const look = lookOf('block_display', { kind: 'blockDisplay', block: 'stone' }, { solid: false });
    const crowd = crowdOf(look, [0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 1, 2, 2, 2, 0, 0, 0, 1]);
    expect(southwards(crowd, 0.1, 0.1)).toEqual({});
    expect(Object.keys(southwards(crowd, 21.9, 1.9))).toEqual(['seen']);
    expect(outlineOf(crowd, 'a').box).toEqual({ min: [20, 0, 0], max: [22, 2, 2] });
  });

  it('passes through an invisible mob unless it is shown as a box, though a player still hits it', () => {
    const look = lookOf('zombie', BODY, { invisible: true });
    const touches = (ghosts) => Object.keys(southwards(crowdOf(look, [0, 0, 0, 0, 0], ghosts), 0, 1));
    expect([touches(false), touches(true)]).toEqual([['solid'], ['solid', 'seen']]);
  });
});

it('walks a figure to its new place, turning the short way, but not across a teleport', () => {
  const crowd = crowdOf(lookOf('cow', BODY), [0, 0, 0, 170, 0]);
  const moveTo = (pose, now) =>
    crowd.apply({ gone: [], changed: [], looks: [], poses: packPoses([[0, pose]]) }, now, 100);
  const at = (now) => [crowd.prepare(now, new PerspectiveCamera()), crowd.shown[0].figure.pose];
  moveTo([2, 0, 0, -170, 0], 0);
  expect(at(50)).toEqual([true, [1, 0, 0, 180, 0]]);
  expect(at(100)).toEqual([false, [2, 0, 0, -170, 0]]);
  moveTo([50, 0, 0, 0, 0], 100);
  expect(at(101)).toEqual([false, [50, 0, 0, 0, 0]]);
});
