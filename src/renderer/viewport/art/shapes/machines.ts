// Devices that fill their cell, or nearly. Those that point any of six ways are drawn pointing up.
import type { Element } from '#shared/block-models.ts';
import { colourOf } from '../recipe.ts';
import { box, bright, byName, facing, pointing, post, still, walls, WHOLE, type Shaper } from './kit.ts';
import { signalColour } from './redstone.ts';

const CASING = 'soil 7b7b7e + frame 58585b';
const TIMBER = 'b08d55';
const SLIME = '74c45c';
const ROD = `grain ${TIMBER}`;

/** A cube whose top is its face, which stands upright once the cube points sideways. */
function faced(side: string, face: string, back: string): Element {
  const cube = box(WHOLE, { side, top: face, bottom: back });
  return { ...cube, faces: { ...cube.faces, up: { texture: face, cullface: 'up', rotation: 180 } } };
}

function pistonSkin(sticky: boolean): { side: string; top: string; bottom: string } {
  const plate = `planks ${TIMBER} + frame 77777a`;
  return {
    side: `${CASING} + cap ${sticky ? SLIME : TIMBER}`,
    top: sticky ? `${plate} + core ${SLIME}` : plate,
    bottom: `${CASING} + panel`,
  };
}

const piston: Shaper = ({ name, properties }) => {
  const skin = pistonSkin(name === 'sticky_piston');
  if (properties.extended !== 'true') return pointing(properties.facing, box(WHOLE, skin));
  return pointing(
    properties.facing,
    post(16, 0, 12, { ...skin, top: `${CASING} + core 3a3a3c` }),
    post(4.2, 12, 16, ROD),
  );
};

const pistonHead: Shaper = ({ properties }) => {
  const skin = { ...pistonSkin(properties.type === 'sticky'), bottom: pistonSkin(false).top };
  return pointing(
    properties.facing,
    post(16, 12, 16, skin),
    post(4, properties.short === 'true' ? 4 : 0, 12, ROD),
  );
};

/** The arrow runs from the face that watches to the end that gives power. */
const observer: Shaper = ({ properties }) => {
  const on = properties.powered === 'true';
  const casing = 'stone 55555a + frame 38383c';
  const cube = faced(
    `${casing} + arrow ${on ? signalColour(true) : 'b8b8bc'}`,
    'stone 77777a + frame 38383c + eyes',
    `${casing} + nozzle ${signalColour(on)}`,
  );
  const turned = Object.entries(cube.faces).map(([side, face]) => [side, { ...face, rotation: 180 }]);
  return pointing(properties.facing, { ...cube, faces: Object.fromEntries(turned) });
};

const dispenser: Shaper = ({ name, properties }) => {
  const arrow = properties.triggered === 'true' ? signalColour(true) : '4a4a4d';
  const face = `stone 8c8c8e + frame 505052 + ${name === 'dropper' ? 'chute' : 'nozzle'}`;
  return pointing(properties.facing, faced(`${CASING} + chevron ${arrow}`, face, CASING));
};

const commandBlock: Shaper = ({ name, properties }) => {
  const colour = name.startsWith('chain') ? '7fb59c' : name.startsWith('repeating') ? '7a62bd' : 'c48a62';
  const casing = `sand ${colour} + edge`;
  const mark = properties.conditional === 'true' ? 'chevron' : 'arrow';
  return pointing(
    properties.facing,
    faced(`${casing} + ${mark} f2ece4`, `${casing} + core 3a3a3c + grid e0d060`, `${casing} + panel`),
  );
};

const hopper: Shaper = ({ properties }) => {
  const iron = 'stone 5a5a60';
  const rim = `${iron} | plain ${properties.enabled === 'false' ? 'b8321f' : '77777e'} | ${iron}`;
  const down = properties.facing === 'down';
  return facing(
    properties,
    ...walls(2, 11, 16, rim),
    post(16, 10, 11, `${iron} | plain 26262a + ${down ? 'nozzle' : 'arrow'} a8a8ae | ${iron}`),
    post(8, 4, 10, iron),
    down ? post(4, 0, 4, iron) : box([6, 4, 0, 10, 8, 4], iron),
  );
};

const furnace: Shaper = ({ name, properties }) => {
  const casing = { smoker: 'bark 5f4a30 + hoops 58585b', blast_furnace: 'squares 66666b' }[name] ?? CASING;
  const front = `${casing} + hearth ${properties.lit === 'true' ? 'fca62c' : '2c2c2e'}`;
  return facing(properties, box(WHOLE, { side: casing, top: CASING, front }));
};

const crafter: Shaper = ({ properties: { orientation = 'north', triggered } }) => {
  const casing = 'stone 77777a + frame 505052';
  const side = `${casing} + grid ${triggered === 'true' ? signalColour(true) : '8a5530'} + chevron c8c8cc`;
  return pointing(orientation.split('_')[0], faced(side, `${casing} + slot`, casing));
};

const sculkSensor: Shaper = ({ name, properties }) => {
  const active = properties.sculk_sensor_phase === 'active' || properties.shrieking === 'true';
  const base = post(16, 0, 8, 'rough 0f2a33 | rough 0f3c48 + specks 128a96');
  if (name === 'sculk_shrieker')
    return still(base, ...walls(2, 8, 15, `strata ${active ? 'eafcf7' : 'c5c9ae'}`));
  const tendril = `plain ${active ? '52f2f7' : '127684'}`;
  const tendrils = [2, 12].flatMap((x) =>
    [2, 12].map((z) => bright(box([x, 8, z, x + 2, 14, z + 2], tendril))),
  );
  return still(
    base,
    ...tendrils,
    ...(name.startsWith('calibrated') ? [post(4, 8, 16, 'pebbles a87fe0')] : []),
  );
};

function cube(recipe: (on: boolean, colour: string) => string, property: string): Shaper {
  return ({ properties, skin }) =>
    still(box(WHOLE, recipe(!['false', '0', undefined].includes(properties[property]), colourOf(skin.side))));
}

export const machineShape = byName([
  [/^(sticky_)?piston$/, piston],
  [/^piston_head$/, pistonHead],
  [/^observer$/, observer],
  [/^(dispenser|dropper)$/, dispenser],
  [/command_block$/, commandBlock],
  [/^hopper$/, hopper],
  [/^((blast_)?furnace|smoker)$/, furnace],
  [/^crafter$/, crafter],
  [/sculk_(sensor|shrieker)$/, sculkSensor],
  [
    /^redstone_lamp$/,
    cube(
      (on) => (on ? 'squares ffe9a6 d89a44 + frame a8682c' : 'squares 6b4226 33200f + frame 33200f'),
      'lit',
    ),
  ],
  [/copper_bulb$/, cube((on, colour) => `stone ${colour} + edge + core ${on ? 'ffe9a0' : '4a342a'}`, 'lit')],
  [/^note_block$/, cube((on) => `cloth 6b4630 + frame ${on ? 'b8321f' : '35241a'} + grid 2c1d14`, 'powered')],
  [/^target$/, cube((on) => `turf ebdfcd + target ${on ? signalColour(true) : 'c0443c'}`, 'power')],
]);
