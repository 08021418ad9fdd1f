// Slots have the numbers that today's game gives them, in every version.
import { dataVersionOf } from '../../blocks/versions.ts';
import { quoted } from '../errors.ts';
import type { Reader } from '../reader.ts';
import { argument } from '../syntax.ts';
import { type IdOrInline, resource } from './nbt.ts';

/** Containers, the hotbar and the inventory count from 0. Where there is a run of slots, this is its first. */
export const SLOT = {
  mainhand: 98,
  offhand: 99,
  feet: 100,
  legs: 101,
  chest: 102,
  head: 103,
  body: 105,
  saddle: 106,
  enderChest: 200,
  mobInventory: 300,
  horseChest: 499,
  cursor: 499,
  horseInventory: 500,
  crafting: 500,
} as const;

type Row = readonly [name: string, slots: readonly number[], since?: string, until?: string];

function run(prefix: string, first: number, count: number, since = '1.13', until?: string): Row[] {
  const slots = Array.from({ length: count }, (_, index) => first + index);
  return [
    ...slots.map((slot, index): Row => [`${prefix}.${index}`, [slot], since, until]),
    [`${prefix}.*`, slots, since, until],
  ];
}

const ROWS: readonly Row[] = [
  ['contents', [0], '1.20.5'],
  ...run('container', 0, 54),
  ...run('hotbar', 0, 9),
  ...run('inventory', 9, 27),
  ...run('enderchest', SLOT.enderChest, 27),
  ...run('villager', SLOT.mobInventory, 8, '1.13', '26.1'),
  ...run('mob.inventory', SLOT.mobInventory, 8, '26.1'),
  ...run('horse', SLOT.horseInventory, 15),
  ...run('player.crafting', SLOT.crafting, 4, '1.20.5'),
  ['weapon', [SLOT.mainhand]],
  ['weapon.mainhand', [SLOT.mainhand]],
  ['weapon.offhand', [SLOT.offhand]],
  ['weapon.*', [SLOT.mainhand, SLOT.offhand]],
  ['armor.head', [SLOT.head]],
  ['armor.chest', [SLOT.chest]],
  ['armor.legs', [SLOT.legs]],
  ['armor.feet', [SLOT.feet]],
  ['armor.body', [SLOT.body], '1.20.5'],
  ['armor.*', [SLOT.head, SLOT.chest, SLOT.legs, SLOT.feet, SLOT.body]],
  ['saddle', [SLOT.saddle], '1.21.5'],
  ['horse.saddle', [SLOT.saddle], '1.13', '1.21.5'],
  ['horse.armor', [SLOT.body], '1.13', '1.20.5'],
  ['horse.chest', [SLOT.horseChest]],
  ['player.cursor', [SLOT.cursor], '1.20.5'],
];

const tables = new Map<number, ReadonlyMap<string, readonly number[]>>();

function slotsOf(version: number): ReadonlyMap<string, readonly number[]> {
  const exists = ([, , since, until]: Row): boolean =>
    (!since || version >= dataVersionOf(since)) && (!until || version < dataVersionOf(until));
  const table = tables.get(version) ?? new Map(ROWS.filter(exists).map(([name, slots]) => [name, slots]));
  tables.set(version, table);
  return table;
}

function readSlots(reader: Reader, single: boolean): readonly number[] {
  const table = slotsOf(reader.dataVersion);
  if (reader.offers) reader.offer([...table.keys()].filter((name) => !single || !name.endsWith('*')));
  const start = reader.cursor;
  const name = reader.untilSpace();
  const slots = table.get(name);
  if (!slots) throw reader.error('invalid-choice', `Unknown slot ${quoted(name)}`, start);
  if (single && slots.length > 1)
    throw reader.error('invalid-choice', `Only one slot is allowed here, not ${name}`, start);
  return slots;
}

export const slot = argument('slot', (reader) => readSlots(reader, true)[0]);
export const slotRange = argument('slot', (reader) => readSlots(reader, false));

/** From 26.3, slots may also be chosen by a slot source: a pack's, or one written out. */
type SlotSource = IdOrInline | { readonly kind: 'range'; readonly slots: readonly number[] };

export const slotSource = argument<SlotSource>('slot', (reader) => {
  const start = reader.cursor;
  const slots = slotsOf(reader.dataVersion).get(reader.untilSpace());
  if (slots) return { kind: 'range', slots };
  reader.cursor = start;
  return resource.read(reader);
});
