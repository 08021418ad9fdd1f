// What the form for an animation or an effect holds, and how that becomes one, and back.
import type { Animate, EASINGS, ORDERS, FlipbookPage } from '#shared/api/sequences.ts';
import type { DirectionName } from '#shared/direction.ts';
import { boundsOf, cellCentre, mapPos } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { sizeOf, type Axis, type Pos, type Region } from '#shared/geometry.ts';

type Animation = Animate['animation'];

const MAX_USUAL_DISTANCE = 64;

/** Those of every kind, so that none is lost by trying another. Most are named as in the operation. */
export interface Fields {
  direction: DirectionName;
  /** Left out, it slides by its own length. */
  distance?: number;
  order: (typeof ORDERS)[number];
  /** A toggle's order. */
  spreading: Fields['order'] | 'together';
  times: number;
  endless: boolean;
  block: string;
  /** Left out, each layer has its own. */
  frames?: number;
  glideFrames: number;
  offset: Pos;
  turn: number;
  axis: Axis;
  /** Left out, it turns about its middle. */
  pivot?: Pos;
  scale: number;
  easing: (typeof EASINGS)[number];
  pages: readonly FlipbookPage[];
  pos: Pos;
  sound: string;
  volume: number;
  pitch: number;
  particle: string;
  count: number;
  spread: number;
  text: string;
  subtitle: string;
  color: string;
  id: string;
  command: string;
  /** Left out, a camera cue takes the present one. */
  view?: { readonly position: Pos; readonly target: Pos };
}

export function usualFields(selection: Region, aimedAt: Pos): Fields {
  const { min, max } = selection.length > 0 ? boundsOf(selection) : { min: aimedAt, max: aimedAt };
  return {
    direction: 'up',
    order: 'up',
    spreading: 'together',
    times: 4,
    endless: false,
    glideFrames: 20,
    block: '',
    offset: [0, 4, 0],
    turn: 0,
    axis: 'y',
    scale: 1,
    easing: 'in-out',
    pages: [],
    pos: mapPos(min, (low, axis) => Math.floor((low + max[axis]) / 2)),
    sound: 'block.bell.use',
    volume: 1,
    pitch: 1,
    particle: 'cloud',
    count: 20,
    spread: 0.5,
    text: '',
    subtitle: '',
    color: 'white',
    id: '',
    command: '',
  };
}

export function fieldsFrom(animation: Animation): Partial<Fields> {
  const given: Partial<Fields> = Object.fromEntries(
    Object.entries(animation).filter(([, value]) => value !== undefined),
  );
  switch (animation.type) {
    case 'blink':
      return { ...given, endless: animation.times === undefined };
    case 'toggle':
      return { ...given, spreading: animation.order ?? 'together' };
    case 'camera':
      return { view: animation };
    case 'glide':
      return { offset: [0, 0, 0], ...given, frames: undefined, glideFrames: animation.frames };
    default:
      return given.pos ? { ...given, pos: mapPos(given.pos, Math.floor) } : given;
  }
}

export function distanceOf(
  { direction, distance }: Pick<Fields, 'direction' | 'distance'>,
  region: Region,
): number {
  if (distance !== undefined || region.length === 0) return distance ?? 1;
  const axis = { west: 0, east: 0, down: 1, up: 1, north: 2, south: 2 }[direction];
  return Math.min(sizeOf(boundsOf(region))[axis], MAX_USUAL_DISTANCE);
}

/** Throws with what it still lacks. */
export function animationOf(type: Animation['type'], fields: Fields, selected: Region): Animation {
  const { direction, order, spreading, frames, offset, turn, axis, pivot, scale, easing, pages, pos, color } =
    fields;
  const block = fields.block.trim() || undefined;
  const middle = cellCentre(pos);
  const region = (): Region => {
    if (selected.length === 0)
      throw new UserError('Select the blocks to animate: drag a box with the Select tool');
    return selected;
  };
  switch (type) {
    case 'slide':
      return { type, region: region(), direction, distance: distanceOf(fields, selected) };
    case 'reveal':
    case 'remove':
      return { type, region: region(), order, frames };
    case 'blink':
      return { type, region: region(), times: fields.endless ? undefined : fields.times, block };
    case 'toggle':
      return { type, region: region(), block, order: spreading === 'together' ? undefined : spreading };
    case 'glide':
      return { type, region: region(), frames: fields.glideFrames, offset, turn, axis, pivot, scale, easing };
    case 'flipbook':
      if (pages.length === 0) throw new UserError('Select a frame, and capture it');
      return { type, pages, pos };
    case 'sound':
      return {
        type,
        sound: needed(fields.sound, 'a sound'),
        pos: middle,
        volume: fields.volume,
        pitch: fields.pitch,
      };
    case 'particles':
      return {
        type,
        particle: needed(fields.particle, 'a particle'),
        pos: middle,
        count: fields.count,
        spread: fields.spread,
      };
    case 'title':
      return { type, text: needed(fields.text, 'the text'), subtitle: fields.subtitle || undefined, color };
    case 'chat':
      return { type, text: needed(fields.text, 'the text'), color };
    case 'camera':
      if (!fields.view) throw new UserError('The 3D view is not running in this window');
      return { type, position: fields.view.position, target: fields.view.target };
    case 'function':
      return { type, id: needed(fields.id, 'a function') };
    case 'command':
      return { type, command: needed(fields.command, 'a command'), pos };
  }
}

function needed(typed: string, what: string): string {
  if (typed.trim() === '') throw new UserError(`Give ${what} first`);
  return typed.trim();
}
