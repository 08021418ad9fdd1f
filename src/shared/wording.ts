import { isAirName, type BlockState } from './blocks/states.ts';
import { samePos, type Box, type Pos } from './geometry.ts';

/** Leaves out the namespace that goes without saying. */
export function short(id: string): string {
  return id.replace(/^minecraft:/, '');
}

export function wordPos(pos: Pos): string {
  return pos.join(' ');
}

export function wordBox({ min, max }: Box): string {
  return samePos(min, max) ? wordPos(min) : `${wordPos(min)} to ${wordPos(max)}`;
}

export function wordCount(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** `redstone_lamp: lit false → true`, or `air → stone`. */
export function wordChange(before: BlockState, after: BlockState): string {
  if (before.name !== after.name) {
    if (isAirName(before.name)) return `${short(after.name)} placed`;
    return isAirName(after.name)
      ? `${short(before.name)} removed`
      : `${short(before.name)} → ${short(after.name)}`;
  }
  const changed = Object.keys({ ...before.properties, ...after.properties })
    .filter((key) => before.properties[key] !== after.properties[key])
    .map((key) => `${key} ${before.properties[key] ?? 'unset'} → ${after.properties[key] ?? 'unset'}`);
  return `${short(after.name)}: ${changed.join(', ') || 'changed, and changed back'}`;
}

/** A player's name or a key of NBT, as the game's commands take it: in quotes unless it is plain. */
export function quoteName(name: string): string {
  return /^[\w+-]+$/.test(name) ? name : `"${name.replace(/["\\]/g, '\\$&')}"`;
}
