// Changes to particular kinds of block entity.
import { asList, compoundTag, numberOf, tag, type Tag } from '#shared/nbt/tag.ts';
import { wordsOfJson } from '#shared/nbt/text-components.ts';
import { BANNER_PATTERN_CODES, BANNER_PATTERNS } from '#shared/registries/banner-patterns.ts';
import { short } from '#shared/wording.ts';
import { COLOURS } from '../legacy/variants.ts';
import { asDraft, idTag, opened, put, take } from './draft.ts';
import {
  at,
  blockEntity,
  components,
  inTurn,
  keys,
  lookUp,
  named,
  values,
  type Conversion,
  type TagChange,
} from './rule.ts';
import { jsonAsPlain } from './text.ts';

const LINES = ['Text1', 'Text2', 'Text3', 'Text4'];
const BLANK = tag.string('{"text":""}');

function signSide(messages: Tag[], color = tag.string('black'), glows = tag.byte(0)): Tag {
  return compoundTag({ messages: tag.list(messages), color, has_glowing_text: glows });
}

/** The oldest signs have plain text, and the game takes an empty line for a blank one. */
function signLine(line: Tag | undefined): Tag {
  if (line?.type !== 'string' || line.value === '' || line.value === 'null') return BLANK;
  return wordsOfJson(line.value) === line.value ? tag.string(JSON.stringify({ text: line.value })) : line;
}

export const signSides = blockEntity('sign hanging_sign', {
  forwards(data) {
    if (![...LINES, 'Color', 'GlowingText'].some((key) => data.has(key))) return;
    const messages = LINES.map((key) => signLine(take(data, key)));
    for (const key of LINES) data.delete(`Filtered${key}`);
    data.set('front_text', signSide(messages, take(data, 'Color'), take(data, 'GlowingText')));
    data.set('back_text', signSide(LINES.map(() => BLANK))).set('is_waxed', tag.byte(0));
  },
  backwards(data, subject) {
    const [front, back] = ['front_text', 'back_text'].map((key) => asDraft(take(data, key)));
    const isWritten = ({ value }: Tag): boolean => !/^(""|\{"text":""\}|)$/.test(String(value));
    if (asList(back?.get('messages')).some(isWritten)) subject.leaveOut('back_text');
    if (take(data, 'is_waxed')?.value) subject.leaveOut('is_waxed');
    if (!front) return;
    LINES.forEach((key, place) => data.set(key, asList(front.get('messages')).at(place) ?? BLANK));
    put(data, 'Color', front.get('color'));
    put(data, 'GlowingText', front.get('has_glowing_text'));
  },
});

const wrapEntity: TagChange = (entity) => (asDraft(entity)?.has('entity') ? entity : compoundTag({ entity }));
const unwrapEntity: TagChange = (entry, subject) => {
  if (asDraft(entry)?.has('custom_spawn_rules')) subject.leaveOut('custom_spawn_rules');
  return asDraft(entry)?.get('entity') ?? entry;
};

export const spawnerEntries = inTurn(
  values('SpawnData', wrapEntity, unwrapEntity),
  at(
    'SpawnPotentials',
    values('Entity', wrapEntity, unwrapEntity),
    keys({ Entity: 'data', Weight: 'weight' }),
  ),
);

export const bannerPatterns = blockEntity(
  'banner',
  // A layer goes with its pattern.
  values(
    'Patterns',
    (layers) => layers,
    (layers) => tag.list(asList(layers).filter((layer) => asDraft(layer)?.has('Pattern'))),
  ),
  at(
    'Patterns',
    values(
      'Pattern',
      ({ value }) => idTag(lookUp(BANNER_PATTERNS, String(value)) ?? String(value)),
      (pattern, subject) => {
        const code = lookUp(BANNER_PATTERN_CODES, short(String(pattern.value)));
        if (!code)
          subject.leaveOut(`the pattern ${pattern.type === 'string' ? pattern.value : 'of its own'}`);
        return code ? tag.string(code) : undefined;
      },
    ),
    named('Color', COLOURS, tag.int, tag.string),
    keys({ Pattern: 'pattern', Color: 'color' }),
  ),
  keys({ Patterns: 'patterns' }),
);

const NAME = 'minecraft:custom_name';

/** A lock was the name of its key, and became a test of an item. */
const keyTest = (key: string): Conversion =>
  values(
    key,
    (name) => {
      if (name.type !== 'string') return name;
      const components = compoundTag({ [NAME]: tag.string(JSON.stringify(name.value)) });
      return name.value === '' ? undefined : compoundTag({ components });
    },
    (test, subject) => {
      const name = asDraft(asDraft(test)?.get('components'))?.get(NAME);
      if (name && asDraft(test)?.size === 1) return jsonAsPlain(name, subject);
      return test.type === 'string' ? test : void subject.leaveOut('lock');
    },
  );

export const lock = [
  blockEntity('*', keyTest('Lock'), keys({ Lock: 'lock' })),
  components('*', keyTest('minecraft:lock')),
];

/** What a furnace has smelted since its experience was last taken. */
export const usedRecipes = blockEntity('furnace blast_furnace smoker', {
  forwards(data) {
    const count = numberOf(take(data, 'RecipesUsedSize'));
    if (count === undefined) return;
    const used = opened(data, 'RecipesUsed');
    for (let place = 0; place < count && data.has(`RecipeLocation${place}`); place++)
      put(used, String(take(data, `RecipeLocation${place}`)?.value), take(data, `RecipeAmount${place}`));
  },
  backwards(data) {
    const used = asDraft(take(data, 'RecipesUsed'));
    if (used) data.set('RecipesUsedSize', tag.short(used.size));
    [...(used ?? [])].forEach(([id, amount], place) =>
      data.set(`RecipeLocation${place}`, tag.string(id)).set(`RecipeAmount${place}`, amount),
    );
  },
});

export const furnaceTimes = blockEntity(
  'furnace blast_furnace smoker',
  {
    forwards: (data) => put(data, 'lit_total_time', data.get('BurnTime')),
    backwards: (data) => void data.delete('lit_total_time'),
  },
  keys({
    CookTime: 'cooking_time_spent',
    CookTimeTotal: 'cooking_total_time',
    BurnTime: 'lit_time_remaining',
  }),
);

const POT_SIDES = ['back', 'left', 'right', 'front'];

const sherds = (key: string): Conversion =>
  values(
    key,
    (list) => {
      if (list.type !== 'list') return list;
      const sides = list.value
        .slice(0, POT_SIDES.length)
        .map((id, place) => [POT_SIDES[place], compoundTag({ id })]);
      return compoundTag(Object.fromEntries(sides));
    },
    (sides) => {
      const items = asDraft(sides);
      const idAt = (side: string): Tag =>
        asDraft(items?.get(side))?.get('id') ?? items?.get(side) ?? idTag('brick');
      return items ? tag.list(POT_SIDES.map(idAt)) : sides;
    },
  );

export const potSides = [
  blockEntity('decorated_pot', sherds('sherds')),
  components('*', sherds('minecraft:pot_decorations')),
];
