// Block states within entities, block entities and items.
import { withNamespace } from '#shared/blocks/states.ts';
import { catching } from '#shared/errors.ts';
import { tag, type Tag } from '#shared/nbt/tag.ts';
import { writeState } from '../../game/blocks/state-tags.ts';
import { readPaletteEntry, type NamedState } from '../palette.ts';
import { carryState } from './block-changes.ts';
import { eachItem } from './draft.ts';
import { at, blockEntity, components, entity, item, values, type Rule } from './rule.ts';

/** Follows the change to blocks at this version. */
export function heldStates(version: number): Rule[] {
  const carrying = (from: number, to: number) => (stored: Tag) =>
    catching(
      () => writeState(carryState(readPaletteEntry(stored), from, to), to),
      () => stored,
    );
  const [forwards, backwards] = [carrying(version - 1, version), carrying(version, version - 1)];
  return [
    entity(
      '*',
      values('BlockState block_state DisplayState carriedBlockState inBlockState', forwards, backwards),
    ),
    blockEntity('piston', values('blockState', forwards, backwards)),
    ...namedBlocks(
      (state) => carryState(state, version - 1, version),
      (state) => carryState(state, version, version - 1),
    ),
  ];
}

type Carry = (state: NamedState) => NamedState;

/** Blocks that are named in text: what an item may break or be placed on, and what a jigsaw turns into. */
export function namedBlocks(forwards: Carry, backwards: Carry): Rule[] {
  const [forth, back] = [forwards, backwards].map((carry) => eachItem((text) => renamedIn(text, carry)));
  const predicates = ['can_break', 'can_place_on'].map(
    (name) => `minecraft:${name} minecraft:${name}.predicates`,
  );
  return [
    item('*', at('tag', values('CanDestroy CanPlaceOn', forth, back))),
    components('*', at(predicates.join(' '), values('blocks', forth, back))),
    blockEntity('jigsaw', values('final_state', forth, back)),
  ];
}

/** Its properties and data stay as they were typed. */
function renamedIn(text: Tag, carry: Carry): Tag {
  const [, name, rest] = /^([\w:]+)([[{].*|)$/s.exec(String(text.value)) ?? [];
  if (text.type !== 'string' || !name) return text;
  const before = withNamespace(name);
  const after = carry({ name: before, properties: {} }).name;
  return after === before ? text : tag.string(after + rest);
}
