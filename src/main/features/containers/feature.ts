import {
  MAX_READING,
  USUAL_FILLER,
  type ContainerPlace,
  type containerRequests,
  type ContainerView,
} from '#shared/api/containers.ts';
import type { OperationOf } from '#shared/api/operations.ts';
import { integer } from '#shared/commands/arguments.ts';
import { UserError } from '#shared/errors.ts';
import { checkedId } from '#shared/registries/known-id.ts';
import { short, wordPos } from '#shared/wording.ts';
import type { OperationRunners } from '../../engine/operation.ts';
import type { Level } from '../../engine/world/level.ts';
import type { EntityTypes } from '../../game/entities/types/types.ts';
import { idOf, newStack, resized, type Stack } from '../../game/items/stack.ts';
import { position } from '../../project/console/arguments.ts';
import { registered } from '../../project/console/edit-arguments.ts';
import { command } from '../../project/console/source.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { itemView } from '../view/figures/contents.ts';
import { BlockContainer } from './block-container.ts';
import type { Container } from './container.ts';
import { slotsForLevel } from './filling.ts';
import { VehicleContainer } from './vehicle-container.ts';

function stackNamed({ world }: Level, item: string): Stack {
  const stack = newStack(checkedId('item', item, world.info.dataVersion));
  if (stack.name === 'air') throw new UserError('Air is no item that a slot can hold');
  return stack;
}

function setSlot(
  level: Level,
  container: Container,
  { slot, stack, updates }: OperationOf<'setSlot'>,
): number {
  const { slots } = container;
  if (slot >= slots.length) throw new UserError(`Its slots are 0 to ${slots.length - 1}, and not ${slot}`);
  if (!stack) return container.write(slots.with(slot, undefined), updates);

  const held = slots[slot];
  const item = held && [idOf(held), held.name].includes(stack.item) ? held : stackNamed(level, stack.item);
  const limit = container.limitFor(item);
  if (stack.count < 1 || stack.count > limit) {
    const counts = limit === 1 ? 'only 1' : `1 to ${limit}`;
    throw new UserError(`This slot holds ${counts} ${item.name}, and not ${stack.count}`);
  }
  container.dropLootTable();
  return container.write(slots.with(slot, resized(item, stack.count)), updates);
}

/** Returns how many items it took. */
function fill(
  level: Level,
  container: Container,
  { level: reading, item, updates }: OperationOf<'fillContainer'>,
): number {
  const slots = slotsForLevel(container, stackNamed(level, item), reading);
  container.dropLootTable();
  container.write(slots, updates);
  return slots.reduce((sum, stack) => sum + (stack?.count ?? 0), 0);
}

function containerAt(
  level: Level,
  { pos, entity }: ContainerPlace,
  types: EntityTypes,
): Container | undefined {
  return entity === undefined ? BlockContainer.at(level, pos) : VehicleContainer.of(level, entity, types);
}

const wordPlace = ({ pos, entity }: ContainerPlace): string =>
  entity === undefined ? wordPos(pos) : `entity ${entity}`;

function containerOperations(types: EntityTypes): OperationRunners<'setSlot' | 'fillContainer'> {
  function expectedAt(level: Level, place: ContainerPlace): Container {
    const container = containerAt(level, place, types);
    if (container) return container;
    const { pos, entity } = place;
    if (entity !== undefined)
      throw new UserError(`Entity ${entity} is gone, or is no cart or boat that holds items`);
    throw new UserError(
      `${short(level.world.states.get(level.get(...pos)).name)} at ${wordPos(pos)} holds no items`,
    );
  }

  return {
    setSlot: {
      run: (level, operation) => setSlot(level, expectedAt(level, operation), operation),
      describe: ({ slot, stack, ...place }) =>
        `${stack ? `put ${stack.count} ${short(stack.item)} in` : 'empty'} slot ${slot} of ${wordPlace(place)}`,
    },
    fillContainer: {
      run: (level, operation) => fill(level, expectedAt(level, operation), operation),
      check: (level, { item }) => void stackNamed(level, item),
      describe: ({ level, item, ...place }) => `container fill ${wordPlace(place)} ${level} ${short(item)}`,
    },
  };
}

function viewOf({ places, slots, reading }: Container): ContainerView {
  return { halves: places, slots: slots.map((stack) => (stack ? itemView(stack) : null)), reading };
}

const fillCommand = command('container')
  .literal('fill')
  .argument('pos', position)
  .argument('power', integer({ min: 0, max: MAX_READING }))
  .optional('item', registered('item'))
  .runs(
    "Replaces a container's contents by the fewest items that give a comparator this power",
    ({ pos, power, item = USUAL_FILLER }, { level, perform }) =>
      perform(level, { kind: 'fillContainer', pos, level: power, item, updates: true }),
  );

/** Editing what chests, hoppers and the like hold. */
export function containersFeature({ world, game }: Workspace): Feature<typeof containerRequests> {
  const { types } = game.entities.table;
  return {
    operations: containerOperations(types),
    commands: [fillCommand],
    requests: {
      'container.view'({ dimension, ...place }) {
        const container = containerAt(world.level(dimension), place, types);
        return container ? viewOf(container) : null;
      },
    },
  };
}
