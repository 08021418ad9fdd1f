import { AIR, type BlockState, type StateId } from '#shared/blocks/states.ts';
import { WHOLE_SIDE } from '../models/look.ts';
import { HAZE, type Looks } from '../models/looks.ts';
import { fluidIn } from '../models/traits.ts';
import type { Visibility } from './visibility.ts';

const WATER = 'minecraft:water';
/** What x-ray leaves as it is: the parts of machines, what holds things, ores, and all that is not the game's own. */
const SHOWN_BY_X_RAY =
  /^(?!minecraft:)|redstone|repeater|comparator|piston|observer|lever|_button|pressure_plate|rail$|hopper|dropper|dispenser|crafter|target|tnt|tripwire|note_block|daylight|sculk_(sensor|shrieker)|slime_block|honey_block|_bulb|lightning_rod|door$|fence_gate|command_block|structure_block|jigsaw|chest|barrel|shulker_box|furnace|smoker|brewing|composter|cauldron|lectern|jukebox|chiseled_bookshelf|sign$|spawner|vault|portal|_ore$|ancient_debris|:(barrier|light|structure_void)$/;

/** Says what is drawn in place of each block state, once types are hidden and x-ray has been applied. */
export class BlockFilter {
  private readonly looks: Looks;
  private readonly visibility: Visibility;
  private readonly known: StateId[] = [];

  constructor(looks: Looks, visibility: Visibility) {
    this.looks = looks;
    this.visibility = visibility;
  }

  shown(id: StateId): StateId {
    return (this.known[id] ??= this.replacementOf(this.looks.states.get(id)));
  }

  /** Whether it treats every state as it would under other choices. */
  agreesWith({ xRay, hiddenBlocks }: Visibility): boolean {
    const own = this.visibility;
    return xRay === own.xRay && hiddenBlocks.symmetricDifference(own.hiddenBlocks).size === 0;
  }

  private replacementOf(state: BlockState): StateId {
    const { states } = this.looks;
    const { xRay, hiddenBlocks } = this.visibility;
    const wet = fluidIn(state)?.kind === 'water';
    const drained = wet && (xRay || hiddenBlocks.has(WATER));
    if (hiddenBlocks.has(state.name)) return wet && !drained ? states.intern(WATER, { level: '0' }) : AIR;
    if (xRay && !SHOWN_BY_X_RAY.test(state.name)) return this.isBulky(state) ? states.intern(HAZE) : AIR;
    if (!drained) return state.id;
    // Kelp and its like have no dry state.
    return state.properties.waterlogged ? states.with(state.id, { waterlogged: 'false' }) : AIR;
  }

  /** Whether it is something to build on, as a plant or a torch is not. */
  private isBulky({ id }: BlockState): boolean {
    const { shields, kin } = this.looks.get(id);
    return kin !== '' || shields.includes(WHOLE_SIDE);
  }
}
