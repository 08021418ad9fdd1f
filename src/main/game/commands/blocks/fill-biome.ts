import { cellCorners, fillBiome } from '../../../engine/edits/fill-biome.ts';
import { Failure, LoggedFailure } from '../../runtime/outcome.ts';
import type { Linkers } from '../linker.ts';
import { membersOf } from './block-predicate.ts';
import { asEdit, loadedBox, tooLarge } from './places.ts';

export const biomeCommands: Linkers = {
  fillbiome(args, game) {
    const { biome, filter } = args;
    const replaced = filter && membersOf('worldgen/biome', filter, game);
    if (replaced instanceof Failure) return () => replaced;
    if (!game.packs.hasBiome(biome)) return () => new LoggedFailure('error', `Unknown biome ${biome}`);
    return asEdit((source) => {
      const box = loadedBox(args, source, game);
      if (box instanceof Failure) return box;
      return (
        tooLarge(cellCorners(box), game.rules.number('max_block_modifications')) ??
        game.chunks.unloadedBetween(source.level, box.min, box.max) ??
        fillBiome(source.level, [box], biome, (present) => replaced?.has(present) ?? true).matched
      );
    });
  },
};
