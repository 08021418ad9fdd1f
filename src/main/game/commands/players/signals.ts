// Swings and waypoints, which only clients show.
import { asCompound, EMPTY_COMPOUND, tag, withTags } from '#shared/nbt/tag.ts';
import { cellOf } from '../../cells.ts';
import { Failure } from '../../runtime/outcome.ts';
import type { Linkers } from '../linker.ts';
import { linkCounting } from '../targets.ts';

const NOT_LIVING = new Failure('That entity is not a living one');
const ICON = 'locator_bar_icon';

export const signalCommands: Linkers = {
  swing: ({ targets, hand }, game) =>
    linkCounting(targets, game, NOT_LIVING, ({ type, holder, level, pos }) => {
      if (type.living)
        game.world.log({
          type: 'swing',
          text: `${holder} swings its ${hand}`,
          dimension: level.index,
          pos: cellOf(pos),
        });
      return type.living;
    }),
  'waypoint.list':
    (_, { entities }) =>
    ({ level }) =>
      entities.index.all.list.filter(
        (entity) => entity.level === level && entity.attribute('waypoint_transmit_range') > 0,
      ).length,
  'waypoint.modify': ({ target, setting: { kind, value } }, game) =>
    linkCounting(target, game, NOT_LIVING, (entity) => {
      if (!entity.type.living) return false;
      const saved =
        value === undefined ? undefined : typeof value === 'number' ? tag.int(value) : tag.string(value);
      const icon = withTags(asCompound(entity.get(ICON)) ?? EMPTY_COMPOUND, { [kind]: saved });
      entity.set(ICON, icon.size > 0 ? tag.compound(icon) : undefined);
      return true;
    }),
};
