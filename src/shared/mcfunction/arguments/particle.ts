import { dataVersionOf } from '../../blocks/versions.ts';
import { compound, type Compound, EMPTY_COMPOUND, tag, type Tag } from '../../nbt/tag.ts';
import type { Reader } from '../reader.ts';
import { argument } from '../syntax.ts';
import { blockState } from './block.ts';
import { readKnownId } from './ids.ts';
import { itemStack } from './item.ts';
import { nbtCompound } from './nbt.ts';

interface Particle {
  readonly id: string;
  /** In today's form, also where an older version lists them after the id. */
  readonly options: Compound;
}

type ReadOption = (reader: Reader) => Tag;

const float: ReadOption = (reader) => tag.float(reader.double());
const int: ReadOption = (reader) => tag.int(reader.integer());

function triple(read: ReadOption): ReadOption {
  return (reader) =>
    tag.list(
      [0, 1, 2].map((index) => {
        if (index > 0) reader.expect(' ');
        return read(reader);
      }),
    );
}

const color = triple(float);
const point = triple((reader) => tag.double(reader.double()));

const block: ReadOption = (reader) => {
  const { name, given } = blockState.read(reader);
  const properties = new Map(Object.entries(given).map(([key, value]) => [key, tag.string(value)]));
  return properties.size
    ? tag.compound(compound({ Name: tag.string(name), Properties: tag.compound(properties) }))
    : tag.string(name);
};

const item: ReadOption = (reader) => {
  const { id, nbt } = itemStack.read(reader);
  return tag.compound(compound({ id: tag.string(id), tag: nbt && tag.compound(nbt) }));
};

const destination: ReadOption = (reader) => {
  // Before 1.19, the place that it starts from came first.
  if (reader.dataVersion < dataVersionOf('1.19')) {
    point(reader);
    reader.expect(' ');
  }
  return tag.compound(compound({ type: tag.string('block'), pos: point(reader) }));
};

/** The options that a particle must have, in the order that they were listed before 1.20.5. */
const OPTIONS = new Map(
  Object.entries<Readonly<Record<string, ReadOption>>>({
    'minecraft:block': { block_state: block },
    'minecraft:block_crumble': { block_state: block },
    'minecraft:block_marker': { block_state: block },
    'minecraft:dust_pillar': { block_state: block },
    'minecraft:falling_dust': { block_state: block },
    'minecraft:dust': { color, scale: float },
    'minecraft:dust_color_transition': { from_color: color, scale: float, to_color: color },
    'minecraft:item': { item },
    'minecraft:sculk_charge': { roll: float },
    'minecraft:shriek': { delay: int },
    'minecraft:vibration': { destination, arrival_in_ticks: int },
  }),
);

/** The options that came later, each with the first release that needs it. */
const LATER_OPTIONS = new Map(
  Object.entries<Readonly<Record<string, string>>>({
    'minecraft:entity_effect': { color: '1.20.5' },
    'minecraft:trail': { color: '1.21.2', target: '1.21.2', duration: '1.21.4' },
    'minecraft:tinted_leaves': { color: '1.21.5' },
    'minecraft:flash': { color: '1.21.9' },
  }),
);

export const particle = argument<Particle>('particle', (reader) => {
  const id = readKnownId(reader, 'particle');
  const required = Object.entries(OPTIONS.get(id) ?? {});
  if (!reader.has('particleOptions')) {
    const listed = required.map(([key, read]) => {
      reader.expect(' ');
      return [key, read(reader)] as const;
    });
    return { id, options: new Map(listed) };
  }
  const start = reader.cursor;
  const options = reader.peek() === '{' ? nbtCompound.read(reader) : EMPTY_COMPOUND;
  const later = Object.entries(LATER_OPTIONS.get(id) ?? {}).filter(
    ([, since]) => reader.dataVersion >= dataVersionOf(since),
  );
  const missing = [...required, ...later].find(([key]) => !options.has(key));
  if (missing)
    throw reader.error('invalid-nbt', `The particle ${id} needs the option "${missing[0]}"`, start);
  return { id, options };
});
