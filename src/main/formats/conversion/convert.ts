// Carries the tags of entities and block entities between versions, with all that they hold.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import { compoundsEqual, tag, withTags, type Compound } from '#shared/nbt/tag.ts';
import { VERSION } from '../versions.ts';
import { CHANGES } from './changes.ts';
import { draftOf, idIn } from './draft.ts';
import { idOfPart, partsOf, type DataPart } from './parts.ts';
import type { DataKind, Rule } from './rule.ts';
import { convertEvents, type Crossing } from './text-events.ts';
import { visitComponents } from './text-places.ts';

/** Told of each thing for which the version has no room. */
export type LeaveOut = (what: string) => void;

const BEDS_WITHOUT_DATA = dataVersionOf('26.2');
/** What these held became part of the block's state. */
const FLATTENED_AWAY = new Set(['noteblock', 'flower_pot', 'Music', 'FlowerPot']);
const TRAPPED_CHEST = 'minecraft:trapped_chest';
const TRAPPED_CHESTS_APART = 1624;

export function convertEntity(nbt: Compound, from: number, to: number, leaveOut?: LeaveOut): Compound {
  return convert('entity', nbt, from, to, leaveOut);
}

/** Undefined if the block has none in that version. */
export function convertBlockEntity(
  nbt: Compound,
  blockName: string,
  from: number,
  to: number,
  leaveOut?: LeaveOut,
): Compound | undefined {
  const id = idIn(nbt);
  if (to >= VERSION.flattened && FLATTENED_AWAY.has(id)) return undefined;
  if (to >= BEDS_WITHOUT_DATA && id.toLowerCase() === 'bed') return undefined;
  const converted = convert('blockEntity', nbt, from, to, leaveOut);
  if (from < VERSION.flattened && to >= VERSION.flattened && idIn(converted) === 'banner')
    return withTags(converted, { Base: undefined });
  const isTrapped = blockName === TRAPPED_CHEST && to >= TRAPPED_CHESTS_APART && idIn(converted) === 'chest';
  return isTrapped ? withTags(converted, { id: tag.string(TRAPPED_CHEST) }) : converted;
}

function convert(kind: DataKind, nbt: Compound, from: number, to: number, leaveOut?: LeaveOut): Compound {
  if (from === to) return nbt;
  const crossed = CHANGES.filter(([version]) => from < version !== to < version);
  const root: DataPart = { kind, data: draftOf(nbt), impliedId: '' };
  const apply = (part: DataPart, rule: Rule): void => {
    if (rule.kind !== part.kind) return;
    const id = idOfPart(part);
    if (rule.ids && !rule.ids.has(id)) return;
    const subject = { id, leaveOut: (what: string) => leaveOut?.(part === root ? what : `${what} of ${id}`) };
    (from < to ? rule.forwards : rule.backwards)(part.data, subject);
  };
  if (from < to) convertTextEvents(root, from, to, leaveOut);
  // Going back undoes each step in the opposite order.
  const inOrder = <Each>(list: readonly Each[]): readonly Each[] => (from < to ? list : list.toReversed());
  for (const [, ...rules] of inOrder(crossed)) {
    for (const part of inOrder(partsOf(root).reverse())) for (const rule of inOrder(rules)) apply(part, rule);
  }
  if (from > to) convertTextEvents(root, from, to, leaveOut);
  return compoundsEqual(root.data, nbt) ? nbt : root.data;
}

/** What a hover shows lies in JSON, out of the table's reach, so it makes the whole crossing in one go. */
function convertTextEvents(root: DataPart, from: number, to: number, leaveOut?: LeaveOut): void {
  const crossing: Crossing = {
    from,
    to,
    convert: (kind, shown) => convert(kind, shown, from, to, (what) => leaveOut?.(`${what} in a hover`)),
    leaveOut: (what) => leaveOut?.(what),
  };
  const isJson = Math.min(from, to) < FEATURES.textAsNbt;
  for (const part of partsOf(root)) visitComponents(part, isJson, (each) => convertEvents(each, crossing));
}
