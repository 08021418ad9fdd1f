// Values that took another shape when they became components.
import { catching } from '#shared/errors.ts';
import { printSnbt } from '#shared/nbt/snbt.ts';
import { asList, compoundTag, getNumber, getString, numberOf, tag, type Tag } from '#shared/nbt/tag.ts';
import { COLOURS } from '../legacy/variants.ts';
import { readStateText } from '../palette.ts';
import { asDraft, eachItem, idTag, take, words, type Draft } from './draft.ts';
import { inTurn, keys, named, retyped, values, type RuleSubject, type TagChange } from './rule.ts';

export const enchantments: readonly [TagChange, TagChange] = [
  (list: Tag): Tag | undefined => {
    const levels: Draft = new Map();
    for (const each of asList(list).map(asDraft)) {
      const [id, level = 0] = [getString(each, 'id'), getNumber(each, 'lvl')];
      if (id && level > 0) levels.set(String(idTag(id).value), tag.int(Math.min(level, 255)));
    }
    return levels.size > 0 ? compoundTag({ levels: tag.compound(levels) }) : undefined;
  },
  (value: Tag): Tag => {
    const levels = [...(asDraft(asDraft(value)?.get('levels') ?? value) ?? [])];
    return tag.list(
      levels.map(([id, level]) => compoundTag({ id: idTag(id), lvl: tag.short(numberOf(level) ?? 1) })),
    );
  },
];

/** From `block[key=value]{tags}`. */
function predicateOf({ value }: Tag): Tag {
  const [, head = '', nbt] = /^([^{]*)(\{.*\})?$/s.exec(String(value).trim()) ?? [];
  const properties = catching(
    () => Object.entries(readStateText(head.replace('#', '')).properties),
    () => [],
  );
  const state = new Map(properties.map(([key, each]) => [key, tag.string(each)]));
  return compoundTag({
    blocks: tag.string(head.split('[')[0]),
    state: state.size > 0 ? tag.compound(state) : undefined,
    nbt: nbt ? tag.string(nbt) : undefined,
  });
}

function textsOf(predicate: Draft | undefined): Tag[] {
  const [blocks, nbt] = [predicate?.get('blocks'), predicate?.get('nbt')];
  const pairs = [...(asDraft(predicate?.get('state')) ?? [])].map(
    ([key, { value }]) => `${key}=${String(value)}`,
  );
  const tags = nbt?.type === 'string' ? nbt.value : nbt ? printSnbt(nbt) : '';
  const names = blocks?.type === 'string' ? [blocks] : asList(blocks);
  return names.map(({ value }) =>
    tag.string(`${String(value)}${pairs.length > 0 ? `[${pairs.join()}]` : ''}${tags}`),
  );
}

export const blockPredicates: readonly [TagChange, TagChange] = [
  (list: Tag): Tag => compoundTag({ predicates: tag.list(asList(list).map(predicateOf)) }),
  (value: Tag): Tag | undefined => {
    const listed = asDraft(value)?.get('predicates');
    return tag.list((listed ? asList(listed) : [value]).map(asDraft).flatMap(textsOf));
  },
];

const MARKERS = [
  ...words(
    'player frame red_marker blue_marker target_x target_point player_off_map player_off_limits mansion monument',
  ),
  ...COLOURS.map((colour) => `banner_${colour}`),
  ...words(`red_x village_desert village_plains village_savanna village_snowy village_taiga jungle_temple swamp_hut
    trial_chambers`),
];
const marker = inTurn(
  named('type', MARKERS, tag.byte),
  retyped('rot', tag.double, tag.float),
  keys({ rot: 'rotation' }),
);

/** A list became a compound by id. */
export const mapDecorations: readonly [TagChange, TagChange] = [
  (list: Tag, subject: RuleSubject): Tag => {
    const all = asList(list).flatMap((each) => asDraft(each) ?? []);
    for (const each of all) marker.forwards(each, subject);
    return tag.compound(new Map(all.map((each) => [String(take(each, 'id')?.value), tag.compound(each)])));
  },
  (byId: Tag, subject: RuleSubject): Tag =>
    tag.list(
      [...(asDraft(byId) ?? [])].map(([id, value]) => {
        const each = asDraft(value) ?? new Map();
        marker.backwards(each, subject);
        return tag.compound(each.set('id', tag.string(id)));
      }),
    ),
];

export const pages = values(
  'pages title',
  eachItem((raw) => compoundTag({ raw })),
  eachItem((page) => asDraft(page)?.get('raw') ?? page),
);
