// What blocks do to the entities that are in them.
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import { weighDown } from '../../blocks/building/dripleaf.ts';
import { touchHopper } from '../../blocks/containers/hopper.ts';
import { named } from '../../blocks/family.ts';
import { touchPlate } from '../../blocks/redstone/plates.ts';
import { touchDetector } from '../../blocks/redstone/rails.ts';
import { isArrow } from '../../blocks/redstone/sensing.ts';
import { touchButton } from '../../blocks/redstone/switches.ts';
import { touchTripwire } from '../../blocks/redstone/tripwire.ts';
import { CELL, inflated, intersects, MAX, shifted, stretched, type Aabb } from '../aabb.ts';
import { hurt } from '../damage.ts';
import { FLAG } from '../table/rows.ts';
import { fixedShapeOf } from './block-shapes.ts';
import { axesOf } from './move.ts';
import type { Mover } from './mover.ts';
import { blockUnder, isSlime, SOLE } from './surfaces.ts';

/** `lingers` is false for a cell that a short move only passed through. */
type Touch = (mover: Mover, ref: BlockRef, lingers: boolean) => void;

const f = Math.fround;
const SHRINK = f(1e-5);
const FEW_CELLS = 64;
const LEAF_HEIGHT = 11 / 16;
const BRIM = 15 / 16;
const LAVA_DAMAGE = 4;

const snare =
  (flag: number): Touch =>
  (mover) => {
    mover.mark(flag, true);
    mover.fallen = 0;
  };

/** The block looks for entities itself, so it must find this one where it now is. */
const sensor =
  (touch: (ref: BlockRef) => void): Touch =>
  (mover, ref) => {
    if (ref.block.powered || ref.block.power > 0) return;
    mover.store();
    mover.restless ||= ref.isTickWaiting;
    ref.mechanics.journal.keepingCause(() => touch(ref));
  };

function harm(mover: Mover, type: string, damage: number): void {
  mover.store();
  mover.restless = true;
  hurt(mover.entities, mover.entity, { type }, damage);
}

const bubbles: Touch = (mover, ref, lingers) => {
  if (!lingers) return;
  const { block: above } = ref.above;
  const isTop = !above.fluid && fixedShapeOf(above).boxes.length === 0;
  if (ref.block.is('drag')) mover.vy = Math.max(mover.vy - 0.03, isTop ? -0.9 : -0.3);
  else mover.vy = isTop ? Math.min(mover.vy + 0.1, 1.8) : Math.min(mover.vy + 0.06, 0.7);
};

/** What falls past the side of honey slides down it. */
const honey: Touch = (mover, ref) => {
  const before = mover.vy / f(0.98) + 0.08;
  const reach = 0.4375 + (mover.box[MAX] - mover.box[0]) / 2 - 1e-7;
  const isBeside = Math.abs(ref.x + 0.5 - mover.x) > reach || Math.abs(ref.z + 0.5 - mover.z) > reach;
  if (mover.grounded || before >= -0.08 || mover.y > ref.y + 0.9375 - 1e-7 || !isBeside) return;
  if (before < -0.13) mover.scale(-0.05 / before, 1);
  mover.vy = -0.13 * f(0.98);
  mover.fallen = 0;
};

const TOUCHES = Object.entries<Touch>({
  cobweb: snare(FLAG.webbed),
  sweet_berry_bush: (mover, ...rest) => mover.entity.type.living && snare(FLAG.inBush)(mover, ...rest),
  powder_snow: snare(FLAG.inSnow),
  bubble_column: bubbles,
  honey_block: honey,
  '*_pressure_plate': sensor(touchPlate),
  detector_rail: sensor(touchDetector),
  tripwire: sensor(touchTripwire),
  '*_button !*stone_button': (mover, ...rest) => isArrow(mover.entity) && sensor(touchButton)(mover, ...rest),
  hopper(mover, ref) {
    if (mover.entity.type.physics !== 'item') return;
    mover.store();
    mover.restless = true;
    touchHopper(ref, mover.entity);
  },
  big_dripleaf(mover, ref) {
    if (mover.grounded && mover.y > ref.y + LEAF_HEIGHT)
      ref.mechanics.journal.keepingCause(() => weighDown(ref));
  },
  lava_cauldron: (mover, ref) => mover.y < ref.y + BRIM && harm(mover, 'minecraft:lava', LAVA_DAMAGE),
  cactus: (mover) => harm(mover, 'minecraft:cactus', 1),
  fire: (mover) => harm(mover, 'minecraft:in_fire', 1),
  soul_fire: (mover) => harm(mover, 'minecraft:in_fire', 2),
}).map(([names, touch]) => ({ test: named(names), touch }));

const touchOf = perBlock((block): Touch | false => TOUCHES.find(({ test }) => test(block))?.touch ?? false);

function addCells({ level }: Mover, box: Aabb, cells: BlockRef[]): void {
  const x1 = Math.floor(box[3]);
  const y1 = Math.min(Math.floor(box[4]), level.maxY);
  const z1 = Math.floor(box[5]);
  for (let z = Math.floor(box[2]); z <= z1; z++) {
    for (let y = Math.max(Math.floor(box[1]), level.minY); y <= y1; y++) {
      for (let x = Math.floor(box[0]); x <= x1; x++) {
        const ref = level.at(x, y, z);
        if (touchOf(ref.block) && !cells.includes(ref)) cells.push(ref);
      }
    }
  }
}

/** A move goes one axis at a time. */
function addSweptCells(mover: Mover, start: Aabb, by: readonly number[], cells: BlockRef[]): void {
  let box = start;
  for (const axis of axesOf(by[0], by[2])) {
    const leg = [0, 0, 0].with(axis, by[axis]);
    addCells(mover, stretched(box, leg), cells);
    box = shifted(box, leg[0], leg[1], leg[2]);
  }
}

/** Whether any block that acts on entities lies in the bounds of two boxes. Mostly none does, and that is all. */
function mayTouch({ level }: Mover, a: Aabb, b: Aabb): boolean {
  const { floor, min, max } = Math;
  const x0 = floor(min(a[0], b[0]));
  const y0 = max(floor(min(a[1], b[1])), level.minY);
  const z0 = floor(min(a[2], b[2]));
  const x1 = floor(max(a[3], b[3]));
  const y1 = min(floor(max(a[4], b[4])), level.maxY);
  const z1 = floor(max(a[5], b[5]));
  if ((x1 - x0 + 1) * (y1 - y0 + 1) * (z1 - z0 + 1) > FEW_CELLS) return true;
  for (let z = z0; z <= z1; z++)
    for (let y = y0; y <= y1; y++)
      for (let x = x0; x <= x1; x++) if (touchOf(level.at(x, y, z).block)) return true;
  return false;
}

function touchCells(mover: Mover, from: Aabb): void {
  const [start, box] = [inflated(from, -SHRINK), inflated(mover.box, -SHRINK)];
  const by = [box[0] - start[0], box[1] - start[1], box[2] - start[2]];
  const isLong = by[0] * by[0] + by[1] * by[1] + by[2] * by[2] >= 1;
  const cells: BlockRef[] = [];
  if (from === mover.box) addCells(mover, box, cells);
  else addSweptCells(mover, start, by, cells);
  for (const ref of cells) {
    const touch = touchOf(ref.block);
    if (touch && !mover.entity.removed)
      touch(mover, ref, isLong || intersects(shifted(CELL, ref.x, ref.y, ref.z), box));
  }
}

/** Each cell that it is in acts on it once. Given the box that it came `from`, so does each on the way. */
export function touchBlocks(mover: Mover, from = mover.box): void {
  if (mover.has(FLAG.inBlock) || mover.entity.removed) return;
  if (
    mover.grounded &&
    Math.abs(mover.vy) < 0.1 &&
    mover.speedSquared > 0 &&
    isSlime(blockUnder(mover, SOLE))
  )
    mover.scale(0.4 + 0.2 * Math.abs(mover.vy), 1);
  if (mayTouch(mover, from, mover.box)) touchCells(mover, from);
  burnInLava(mover);
}

/** Going by its last check of fluids. */
export function burnInLava(mover: Mover): void {
  if (mover.lavaDepth > 0) harm(mover, 'minecraft:lava', LAVA_DAMAGE);
}
