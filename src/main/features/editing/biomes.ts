import { gameVersionOf } from '#shared/blocks/versions.ts';
import type { Clip } from '#shared/clip.ts';
import { id, suggesting } from '#shared/commands/arguments.ts';
import { biomesProblem } from '#shared/editing/biomes.ts';
import { MAX_BIOME_BLOCKS } from '#shared/editing/limits.ts';
import { cellsIn } from '#shared/editing/region.ts';
import type { OperationOf } from '#shared/api/operations.ts';
import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { registryOf } from '#shared/registries/registries.ts';
import { biomeAt, fillBiome, pasteBiomes } from '../../engine/edits/fill-biome.ts';
import { checkEditable, checkLimit } from '../../engine/edits/guards.ts';
import type { OperationRunners } from '../../engine/operation.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Game } from '../../game/game.ts';
import { position } from '../../project/console/arguments.ts';
import { box } from '../../project/console/edit-arguments.ts';
import { command, type CommandSource, type WorldCommand } from '../../project/console/source.ts';
import { cornersOf, words } from './labels.ts';

export function biomeIds({ packs, version }: Game): string[] {
  return [...new Set([...registryOf('biome', version).ids, ...packs.resources.idsInPacks('worldgen/biome')])];
}

export function checkVersionHasBiomes(version: number): void {
  const problem = biomesProblem(version);
  if (problem) throw new UserError(problem);
}

/** Warns of those that this project lacks, and leaves their cells as they are. */
export function pasteKnownBiomes({ packs, version }: Game, level: Level, clip: Clip, to: Pos): void {
  checkVersionHasBiomes(version);
  if (clip.biomes.size === 0) return level.world.warn('This copy holds no biomes, so none were pasted.');
  const used = new Set(clip.biomes.values().flatMap(({ palette }) => palette));
  const unknown = [...used].filter((biome) => !packs.hasBiome(biome));
  if (unknown.length > 0)
    level.world.warn(
      `Minecraft ${gameVersionOf(version)} lacks these biomes, so they were not pasted: ${unknown.join(', ')}`,
    );
  pasteBiomes(level, clip, to, (biome) => !unknown.includes(biome));
}

export function biomeOperations({ packs, version }: Game): OperationRunners<'fillBiome'> {
  function check(level: Level, { region, biome, replace }: OperationOf<'fillBiome'>): void {
    checkVersionHasBiomes(version);
    checkEditable(level, region);
    checkLimit(cellsIn(region), MAX_BIOME_BLOCKS, 'blocks in one change of biome');
    const unknown = [biome, replace ?? biome].find((each) => !packs.hasBiome(each));
    if (unknown)
      throw new UserError(
        `Neither Minecraft ${gameVersionOf(version)} nor a data pack has the biome ${unknown}`,
      );
  }
  return {
    fillBiome: {
      check,
      run(level, operation) {
        const { region, biome, replace } = operation;
        check(level, operation);
        return fillBiome(level, region, biome, (present) => present === (replace ?? present)).changed;
      },
      describe: ({ region, biome }) => words('fillbiome', cornersOf(region), biome),
    },
  };
}

export function biomeCommands(game: Game): WorldCommand[] {
  const biome = suggesting<string, CommandSource>(id, () => biomeIds(game));
  const fill = command('fillbiome').argument('box', box).argument('biome', biome);
  return [
    command('biome')
      .argument('pos', position)
      .runs("Gives a block's biome", ({ pos }, { level }) => biomeAt(level, ...pos)),
    fill.runs('Sets the biome of every cell of 4³ blocks that a box touches', (args, { level, perform }) =>
      perform(level, { kind: 'fillBiome', region: [args.box], biome: args.biome }),
    ),
    fill
      .literal('replace')
      .argument('filter', biome)
      .runs('Changes one biome into another', (args, { level, perform }) =>
        perform(level, { kind: 'fillBiome', region: [args.box], biome: args.biome, replace: args.filter }),
      ),
  ];
}
