// What the built-in shapes are made with. Lengths are in sixteenths, and a shape faces north until it is turned.
import type { Element, Face } from '#shared/block-models.ts';
import type { Properties } from '#shared/blocks/states.ts';
import { clamp } from '#shared/clamp.ts';
import { DIRECTION_NAMES, type DirectionName } from '#shared/direction.ts';
import type { Axis, Pos } from '#shared/geometry.ts';
import { NORMAL_AXIS } from '../../models/look.ts';
import type { Part } from '../../models/model.ts';
import { parseSkin, TINTED, type Skin } from '../skins/skin.ts';

interface Block {
  /** Without its namespace. */
  readonly name: string;
  readonly properties: Properties;
  readonly skin: Skin;
}

export type Shaper = (block: Block) => Part | Part[];

/** The first pattern that matches a block's name shapes it. */
export function byName(rules: readonly (readonly [RegExp, Shaper])[]): (name: string) => Shaper | undefined {
  return (name) => rules.find(([pattern]) => pattern.test(name))?.[1];
}

/** From x, y, z to x, y, z. */
export type Extent = readonly [number, number, number, number, number, number];

export const WHOLE: Extent = [0, 0, 0, 16, 16, 16];
export const COMPASS = ['north', 'east', 'south', 'west'] as const;

function faceOf(recipe: string): Face {
  return recipe.startsWith(TINTED)
    ? { texture: recipe.slice(TINTED.length), tintindex: 0 }
    : { texture: recipe };
}

export function box(
  extent: Extent,
  cover: Skin | string,
  sides: readonly DirectionName[] = DIRECTION_NAMES,
): Element {
  const {
    side,
    top = side,
    bottom = top,
    front = side,
  } = typeof cover === 'string' ? parseSkin(cover) : cover;
  const recipes = [bottom, top, front, side, side, side];
  const faces = sides.map((name) => {
    const direction = DIRECTION_NAMES.indexOf(name);
    const far = direction & 1;
    const flush = extent[NORMAL_AXIS[direction] + 3 * far] === 16 * far;
    return [name, { ...faceOf(recipes[direction]), cullface: flush ? name : undefined }];
  });
  const [x, y, z, ...to] = extent;
  return { from: [x, y, z], to, faces: Object.fromEntries(faces) };
}

/** A box in the middle of its cell. */
export function post(width: number, bottom: number, top: number, cover: Skin | string): Element {
  const edge = 8 - width / 2;
  return box([edge, bottom, edge, 16 - edge, top, 16 - edge], cover);
}

/** A level plane, seen from both sides. */
export function mat(height: number, recipe: string): Element {
  return box([0, height, 0, 16, height, 16], recipe, ['down', 'up']);
}

/** An upright plane that runs east and west, seen from both sides. */
export function screen(z: number, recipe: string): Element {
  return box([0, 0, z, 16, 16, z], recipe, ['north', 'south']);
}

/** Two crossed planes, as plants are drawn. `scale` shrinks the whole picture. */
export function cross(recipe: string, scale = 1, bottom = 0): Element[] {
  const plane = box([8 - 8 * scale, bottom, 8, 8 + 8 * scale, bottom + 16 * scale, 8], recipe, [
    'north',
    'south',
  ]);
  return [45, -45].map((angle) => bright(tilted(stretched(plane), 'y', angle, [8, 8, 8])));
}

/** Shows the whole of each texture, whatever the element's size. */
export function stretched(element: Element): Element {
  const faces = Object.entries(element.faces).map(([side, face]) => [side, { ...face, uv: [0, 0, 16, 16] }]);
  return { ...element, faces: Object.fromEntries(faces) };
}

export function tilted(element: Element, axis: Axis, angle: number, origin: Pos): Element {
  return { ...element, rotation: { axis, angle, origin } };
}

/** Not shaded by the way it faces. */
export function bright(element: Element): Element {
  return { ...element, shade: false };
}

export function still(...elements: Element[]): Part {
  return { elements };
}

export function degreesOf(facing: string | undefined): number {
  return 90 * Math.max(0, COMPASS.indexOf(facing as 'north'));
}

/** Turns a shape by its block's `facing`, or by its `rotation` in sixteenths of a turn from the south. */
export function facing({ facing, rotation }: Properties, ...elements: Element[]): Part {
  return { elements, y: rotation === undefined ? degreesOf(facing) : 180 + 22.5 * (Number(rotation) || 0) };
}

/** Turns a shape that points up so that it points any of the six ways. */
export function pointing(direction: string | undefined, ...elements: Element[]): Part {
  if (direction === undefined || direction === 'up') return { elements };
  return direction === 'down' ? { elements, x: 180 } : { elements, x: 90, y: degreesOf(direction) };
}

export function alongAxis({ axis }: Properties, ...elements: Element[]): Part {
  return pointing(axis === 'x' ? 'east' : axis === 'z' ? 'north' : 'up', ...elements);
}

/** Turns a shape that stands on the floor onto its block's `face`. */
export function mounted({ face, facing }: Properties, ...elements: Element[]): Part {
  const y = degreesOf(facing);
  return face === 'ceiling' ? { elements, x: 180, y: y + 180 } : { elements, x: face === 'wall' ? 90 : 0, y };
}

/** Repeats a northward arm on each side whose property is neither `false` nor `none`. */
export function arms(properties: Properties, arm: (value: string) => Element[]): Part[] {
  return COMPASS.filter((side) => !['false', 'none', undefined].includes(properties[side])).map((side) => ({
    elements: arm(properties[side]),
    y: degreesOf(side),
    uvlock: true,
  }));
}

/** Four walls round an open middle. */
export function walls(thickness: number, bottom: number, top: number, cover: Skin | string): Element[] {
  const far = 16 - thickness;
  const extents: Extent[] = [
    [0, bottom, 0, 16, top, thickness],
    [0, bottom, far, 16, top, 16],
    [0, bottom, thickness, thickness, top, far],
    [far, bottom, thickness, 16, top, far],
  ];
  return extents.map((extent) => box(extent, cover));
}

/** A property as a number within bounds, whatever a file has put there. */
export function amount(value: string | undefined, least: number, most: number): number {
  return clamp(Math.round(Number(value)) || 0, least, most);
}
