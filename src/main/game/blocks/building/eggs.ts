// Eggs that hatch on a scheduled tick.
import { compound, tag } from '#shared/nbt/tag.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { spawnFrom } from '../../entities/spawning.ts';
import { named, type Family } from '../family.ts';
import { isSourceOf } from '../fluids/kinds.ts';

const FROGSPAWN_TICKS = { least: 3600, more: 8400 };
const CRACKING_TICKS = { usual: 8000, onMoss: 4000, more: 300 };
const LAST_CRACK = 2;
const BABY = compound({ Age: tag.int(-48_000) });
const KEPT = compound({ PersistenceRequired: tag.byte(1) });

const frogspawn: Family = {
  members: named('frogspawn'),
  arrived: (ref) => ref.scheduleTick(FROGSPAWN_TICKS.least + ref.world.random.below(FROGSPAWN_TICKS.more)),
  tick(ref) {
    const tadpoles = isSourceOf('water', ref.below.block) ? 2 + ref.world.random.below(4) : 0;
    ref.become(ref.mechanics.behaviours.air);
    for (let made = 0; made < tadpoles; made++)
      spawnFrom(ref, 'minecraft:tadpole', [ref.x + 0.5, ref.y - 0.5, ref.z + 0.5], KEPT);
  },
};

const snifferEggs: Family = {
  members: named('sniffer_egg'),
  arrived(ref) {
    const { usual, onMoss, more } = CRACKING_TICKS;
    ref.scheduleTick(
      (ref.below.block.shortName === 'moss_block' ? onMoss : usual) + ref.world.random.below(more),
    );
  },
  tick(ref) {
    const cracks = ref.block.number('hatch');
    if (cracks < LAST_CRACK) return void ref.become(ref.block.with('hatch', cracks + 1), UPDATE_SHAPES);
    ref.become(ref.mechanics.behaviours.air);
    spawnFrom(ref, 'minecraft:sniffer', [ref.x + 0.5, ref.y + 0.5, ref.z + 0.5], BABY);
  },
};

export const eggs: Family[] = [frogspawn, snifferEggs];
