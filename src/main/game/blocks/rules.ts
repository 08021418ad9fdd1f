// The game's own blocks. A new family is one file and one line here.
import type { BlockBehaviour } from '../../engine/ticking/behaviour.ts';
import type { Block } from '../../engine/ticking/block.ts';
import type { World } from '../../engine/world/world.ts';
import { bells } from './building/bell.ts';
import { chainedPlants } from './building/chains.ts';
import { coral } from './building/coral.ts';
import { dripleaves } from './building/dripleaf.ts';
import { eggs } from './building/eggs.ts';
import { fences, panes, walls } from './building/fences.ts';
import { fires } from './building/fire.ts';
import { fixtures } from './building/fixtures.ts';
import { followers } from './building/followers.ts';
import { heads } from './building/golems.ts';
import { leaves } from './building/leaves.ts';
import { plants } from './building/plants.ts';
import { portals } from './building/portal.ts';
import { scaffolding } from './building/scaffolding.ts';
import { spikes } from './building/spikes.ts';
import { stairs } from './building/stairs.ts';
import { usableBlocks } from './building/uses.ts';
import { chests } from './containers/chests.ts';
import { composters } from './containers/composter.ts';
import { containers } from './containers/containers.ts';
import { dispensers } from './containers/dispenser.ts';
import { hoppers } from './containers/hopper.ts';
import type { Family } from './family.ts';
import { bubbleColumns, bubblers } from './fluids/bubble-columns.ts';
import { flow } from './fluids/flow.ts';
import { fluidTypeOf, liquids, waterloggedBlocks } from './fluids/liquids.ts';
import { soakingBlocks } from './fluids/soaking.ts';
import { NEIGHBOUR_ORDER, SHAPE_ORDER } from './orders.ts';
import { pistonHeads } from './pistons/head.ts';
import { movingBlocks } from './pistons/moving-block.ts';
import { pistons } from './pistons/piston.ts';
import { materialOf } from './properties/materials.ts';
import { Burnout } from './redstone/burnout.ts';
import { commandBlocks, type RunCommand } from './redstone/command-block.ts';
import { comparators, notifyComparators } from './redstone/comparator.ts';
import { doors, fenceGates, trapdoors } from './redstone/doors.ts';
import { dust } from './redstone/dust.ts';
import { copperBulbs, lamps } from './redstone/lamps.ts';
import { noteBlocks } from './redstone/note-block.ts';
import { observers } from './redstone/observer.ts';
import { pressurePlates, targets } from './redstone/plates.ts';
import { detectorRails, plainRails, poweredRails } from './redstone/rails.ts';
import { readableBlocks } from './redstone/readings.ts';
import { repeaters } from './redstone/repeater.ts';
import { sculk } from './redstone/sculk.ts';
import { shelves } from './redstone/shelves.ts';
import { simpleRedstone } from './redstone/sources.ts';
import { buttons, levers } from './redstone/switches.ts';
import { redstoneTorches } from './redstone/torch.ts';
import { tripwireHooks, tripwires } from './redstone/tripwire.ts';
import { dropRemains } from './breaking.ts';
import { fallingBlocks } from './building/falling.ts';
import { tnt } from './redstone/tnt.ts';
import { brewingStands } from './workstations/brewing-stand.ts';
import { campfires } from './workstations/campfire.ts';
import { crafters } from './workstations/crafter.ts';
import { furnaces } from './workstations/furnace.ts';
import { jukeboxes } from './workstations/jukebox.ts';

/** Raise it whenever a rule is corrected, so that what was recorded before is offered for simulating again. */
export const RULES_REVISION = 3;

/** Call it before history opens, since it adds a table. */
export function useVanillaRules(world: World, runCommand: RunCommand): void {
  const families: Family[] = [
    [liquids, bubblers, bubbleColumns, ...soakingBlocks],
    [
      fences,
      panes,
      walls,
      stairs,
      leaves,
      scaffolding,
      fallingBlocks,
      ...fixtures,
      ...followers,
      ...usableBlocks,
    ],
    [...plants, ...chainedPlants, dripleaves, coral, spikes, bells, fires, portals, ...eggs],
    [...containers, chests, composters, hoppers, dispensers],
    [pistons, pistonHeads, movingBlocks],
    [dust, redstoneTorches(new Burnout(world)), repeaters, comparators, observers],
    [levers, buttons, pressurePlates, targets, tripwires, tripwireHooks],
    [lamps, copperBulbs, noteBlocks, doors, trapdoors, fenceGates, plainRails, poweredRails, detectorRails],
    [commandBlocks(world, runCommand), ...simpleRedstone, ...sculk, shelves, ...readableBlocks, ...heads],
    [tnt, crafters, furnaces, brewingStands, campfires, jukeboxes],
  ].flat();

  // A block's behaviour depends only on its name, and on whether it is waterlogged.
  const byName = new Map<string, BlockBehaviour>();
  const behaviourOf = (block: Block): BlockBehaviour => {
    let dry = byName.get(block.name);
    if (!dry)
      byName.set(
        block.name,
        (dry = families.filter(({ members }) => members(block)).reduce<BlockBehaviour>(combine, {})),
      );
    return waterloggedBlocks.members(block) ? combine(waterloggedBlocks, dry) : dry;
  };
  world.mechanics.behaviours.useRules({
    neighbourOrder: NEIGHBOUR_ORDER,
    shapeOrder: SHAPE_ORDER,
    signalProperties: ['power', 'powered', 'lit', 'locked'],
    materialOf,
    fluidOf: fluidTypeOf,
    behaviourOf,
    tickFluid: flow,
    dropRemains,
    notifyReaders: notifyComparators,
  });
}

function combine(earlier: BlockBehaviour, later: BlockBehaviour): BlockBehaviour {
  const [first, second] = [earlier.reshaped, later.reshaped];
  if (!first || !second) return { ...earlier, ...later };
  return {
    ...earlier,
    ...later,
    reshaped(ref, block, side, neighbour) {
      const shaped = first(ref, block, side, neighbour);
      return shaped.type === block.type ? second(ref, shaped, side, neighbour) : shaped;
    },
  };
}
