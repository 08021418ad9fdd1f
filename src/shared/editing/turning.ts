// Turning a block in hand, by the one property that says which way it points.
import type { BlockCatalog } from '../blocks/catalog.ts';
import { splitState, type Properties } from '../blocks/states.ts';

const TURNING = ['facing', 'axis', 'rotation', 'orientation', 'shape'];
/** Clockwise from above, and then the ends. */
const FACINGS = ['north', 'east', 'south', 'west', 'up', 'down'];
/** Each value, and what it is upside down. */
const UPENDED: readonly (readonly [key: string, first: string, second: string])[] = [
  ['half', 'bottom', 'top'],
  ['type', 'bottom', 'top'],
  ['face', 'floor', 'ceiling'],
  ['hanging', 'false', 'true'],
  ['vertical_direction', 'up', 'down'],
  ['facing', 'up', 'down'],
];

/** The property that changes as a state is turned by a step, 1 or -1. Undefined if it has none. */
export function turned(state: string, step: number, catalog: BlockCatalog): Properties | undefined {
  const { name, properties } = splitState(state);
  const allowed = catalog.get(name)?.properties ?? {};
  const key = TURNING.find((each) => allowed[each]);
  if (!key) return undefined;
  const values = key === 'facing' ? FACINGS.filter((each) => allowed.facing.includes(each)) : allowed[key];
  return { [key]: values[(values.indexOf(properties[key]) + step + values.length) % values.length] };
}

/** Likewise, as it is turned upside down. */
export function upended(state: string, catalog: BlockCatalog): Properties | undefined {
  const { name, properties } = splitState(state);
  const allowed = catalog.get(name)?.properties ?? {};
  const found = UPENDED.find(([key, ...ends]) => ends.every((end) => allowed[key]?.includes(end)));
  return found && { [found[0]]: properties[found[0]] === found[1] ? found[2] : found[1] };
}
