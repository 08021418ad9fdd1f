import { BLOCK_NAME, SIGNAL } from '#shared/api/debugging/signals.ts';
import type { BlockState } from '#shared/blocks/states.ts';
import { short } from '#shared/wording.ts';

const FULL = '15';
/** What stands for being on, for a block with no `power`. The first that it has counts. */
const SWITCHES = ['powered', 'lit', 'extended', 'triggered', 'open'];

export function hasOutput({ name }: Pick<BlockState, 'name'>): boolean {
  return name === 'minecraft:comparator';
}

/** What a probe reads from a block. `output` is a comparator's, which the game keeps in its data. */
export function readProperty(property: string, { name, properties }: BlockState, output: number): string {
  if (property === BLOCK_NAME) return short(name);
  if (property !== SIGNAL) return Object.hasOwn(properties, property) ? properties[property] : '';

  if (hasOutput({ name })) return String(output);
  if (name === 'minecraft:redstone_block') return FULL;
  if ('power' in properties) return properties.power;
  const found = SWITCHES.find((key) => key in properties);
  return found && properties[found] === 'true' ? FULL : '0';
}
