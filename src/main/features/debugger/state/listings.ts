import type { StateKind } from '#shared/api/debugging/state.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import { printSnbt } from '#shared/nbt/snbt.ts';
import { getList, type Compound } from '#shared/nbt/tag.ts';
import { quoteName, short } from '#shared/wording.ts';
import { changedDocument, changesDocument } from '../../../engine/history/kinds/documents.ts';
import { changedScore, scoreKey } from '../../../engine/history/kinds/scores.ts';
import { BOSSBAR_KEYS } from '../../../game/commands/bossbars.ts';
import { uuidOfTag } from '../../../game/entities/uuid.ts';
import type { Game } from '../../../game/game.ts';
import { criterionOf, READ_ONLY_CRITERIA } from '../../../game/scoreboard/scoreboard.ts';
import { GAME_RULES_KEY } from '../../../game/server/game-rules.ts';
import { labelOf } from '../../editing/nearby-entities.ts';
import { changedEntity } from '../past/entity-changes.ts';
import type { Listing } from './listing.ts';
import { storageListing } from './storage-listing.ts';

/** A saved world may have holders that no command can name. */
const NAMEABLE_HOLDER = /^(?!@|\*$)\S+$/;

function scoreListing({ scoreboard: { scores, objectives }, entities }: Game): Listing {
  function nameOf(holder: string): string {
    const entity = entities.byUuid(holder);
    return entity ? `${labelOf(entity)} ${holder}` : holder;
  }

  return {
    keyOf: changedScore,
    *rows({ changes }) {
      for (const objective of objectives.keys()) {
        const isWritable = !READ_ONLY_CRITERIA.has(criterionOf(objectives.get(objective) as Compound));
        for (const { holder, value } of scores.ofObjective(objective)) {
          yield () => ({
            subject: { kind: 'score', holder, objective },
            name: nameOf(holder),
            detail: objective,
            value: String(value),
            changed: changes.has(scoreKey(objective, holder)),
            ...(isWritable &&
              NAMEABLE_HOLDER.test(holder) && { setter: `scoreboard players set ${holder} ${objective}` }),
          });
        }
      }
    },
  };
}

function entityListing({ entities }: Game): Listing {
  return {
    keyOf: (record) => changedEntity(record, entities.table),
    *rows({ changes }) {
      for (const entity of entities.index.all.list) {
        if (!entities.isLoaded(entity)) continue;
        const { id, name, uuid, type, tags, level, pos } = entity;
        yield () => ({
          subject: { kind: 'entity', id },
          name: labelOf(entity),
          detail: [short(type.id), ...tags, uuid].join(' · '),
          value: pos.map((part) => part.toFixed(2)).join(' '),
          changed: changes.has(id),
          setter: `execute in ${level.id} run teleport ${name === undefined ? uuid : quoteName(name)}`,
          place: { dimension: level.id, pos },
        });
      }
    },
  };
}

function bossbarListing({ bossbars, entities, version }: Game): Listing {
  /** As `bossbar set` takes it. */
  function settingOf(bar: Compound, key: string): string {
    const found = bar.get(key);
    if (!found) return '';
    if (key === BOSSBAR_KEYS.visible) return String(found.value !== 0);
    if (key === BOSSBAR_KEYS.players) {
      const uuids = getList(bar, key).map((each) => uuidOfTag(each) ?? '');
      return uuids.map((uuid) => entities.byUuid(uuid)?.name ?? uuid).join(', ');
    }
    return key === BOSSBAR_KEYS.name && version >= FEATURES.textAsNbt
      ? printSnbt(found)
      : String(found.value);
  }

  return {
    keyOf: (record) => changedDocument(record, bossbars),
    *rows({ changes }) {
      for (const id of bossbars.keys()) {
        for (const [setting, key] of Object.entries(BOSSBAR_KEYS))
          yield () => ({
            subject: { kind: 'bossbar', id, key },
            name: id,
            detail: setting,
            value: settingOf(bossbars.get(id) as Compound, key),
            changed: changes.get(id)?.some((record) => changesDocument(record, bossbars, id, [key])) ?? false,
            setter: `bossbar set ${id} ${setting}`,
          });
      }
    },
  };
}

function ruleListing({ rules, settings }: Game): Listing {
  return {
    keyOf: (record) => changedDocument(record, settings),
    rows: ({ changes }) =>
      rules.all
        .toSorted((a, b) => (a.name < b.name ? -1 : 1))
        .map(({ id, name, type, inverted, default: usual }) => () => {
          const word = (value: number): string =>
            String(type === 'boolean' ? (value !== 0) !== inverted : value);
          const records = changes.get(GAME_RULES_KEY) ?? [];
          return {
            subject: { kind: 'rule', name },
            name,
            detail: rules.number(id) === Number(usual) ? '' : `${word(Number(usual))} by default`,
            value: word(rules.number(id)),
            changed: records.some((record) => changesDocument(record, settings, GAME_RULES_KEY, [id])),
            setter: `gamerule ${name}`,
          };
        }),
  };
}

export const LISTINGS: Readonly<Record<StateKind, (game: Game) => Listing>> = {
  score: scoreListing,
  data: storageListing,
  entity: entityListing,
  bossbar: bossbarListing,
  rule: ruleListing,
};
