// Carries a clip from the version that it was made in to another.
import { catalogOf, type BlockCatalog } from '#shared/blocks/catalog.ts';
import { splitState, type Properties } from '#shared/blocks/states.ts';
import { gameVersionOf, NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { Clip, UNSET } from '#shared/clip.ts';
import { UserError } from '#shared/errors.ts';
import { Section } from '#shared/section.ts';
import { positionOf } from '../../engine/world/entities.ts';
import { carryBiomes } from '../conversion/biome-changes.ts';
import { carryState } from '../conversion/block-changes.ts';
import { BrokenCommands } from '../conversion/broken-commands.ts';
import { carryTicks } from '../conversion/convert-blocks.ts';
import { convertBlockEntity, convertEntity } from '../conversion/convert.ts';
import { LeftOut } from '../conversion/left-out.ts';
import { missingIn } from '../conversion/missing.ts';
import { someOf } from '../faults.ts';
import { textOf, type NamedState } from '../palette.ts';
import { tallyClip } from './clip-rows.ts';

interface UpgradedClip {
  readonly clip: Clip;
  /** What could not be carried over, each as a sentence for the user. */
  readonly warnings: string[];
}

/**
 * Applies the game's renames, forwards or backwards. A newer clip with blocks that the catalog's version lacks
 * is refused by name. Any other block that cannot be mapped is kept as it is, and reported.
 */
export function upgradeClip(original: Clip, catalog: BlockCatalog): UpgradedClip {
  const [from, to] = [original.dataVersion, catalog.dataVersion];
  if (from === to) return { clip: original, warnings: [] };

  const clip = new Clip(original.size, to);
  const counts = tallyClip(original);
  const unknown = new Set<string>();
  const ids = original.states.map((text, id) => {
    if (id === UNSET || counts[id] === 0) return UNSET;
    const state = carryState(splitState(text), from, to);
    if (!catalog.get(state.name) && /^(minecraft|legacy):/.test(state.name)) unknown.add(state.name);
    return clip.intern(textOf(fitted(state, catalog, catalogOf(from))));
  });
  for (const [index, { palette, cells }] of original.sections) {
    const states = palette.map((id) => ids[id]);
    clip.sections.set(index, states.length === 1 ? new Section(states) : new Section(states, cells.slice()));
  }
  for (const [index, biomes] of carryBiomes(original.biomes, from, to)) clip.biomes.set(index, biomes);
  for (const tick of carryTicks(original.ticks, from, to)) clip.ticks.push(tick);
  clip.origin = original.origin;
  return { clip, warnings: [...reportUnknown(unknown, from, to), ...carryData(original, clip)] };
}

/** Drops the game's own properties and values that the version does not have. A mod's are kept. */
function fitted({ name, properties }: NamedState, catalog: BlockCatalog, source: BlockCatalog): NamedState {
  const type = catalog.get(name);
  if (!type) return { name, properties };
  const known = source.get(name)?.properties ?? {};
  const kept: Properties = Object.fromEntries(
    Object.entries(properties).filter(([key, value]) => {
      if (Object.hasOwn(type.properties, key))
        return type.properties[key].includes(value) || isUntabled(catalog.dataVersion);
      return !Object.hasOwn(known, key);
    }),
  );
  return { name, properties: catalog.complete(name, kept) };
}

function isUntabled(dataVersion: number): boolean {
  return dataVersion > NEWEST_TABLE;
}

function reportUnknown(names: ReadonlySet<string>, from: number, to: number): string[] {
  if (names.size === 0) return [];
  if (from > to && !isUntabled(to)) {
    throw new UserError(
      `The schematic is from Minecraft ${gameVersionOf(from)}, and has blocks that do not exist in ${gameVersionOf(to)}: ${someOf(names)}`,
    );
  }
  return [
    `These blocks have no known counterpart in Minecraft ${gameVersionOf(to)}, and keep their names: ${someOf(names)}`,
  ];
}

/** Returns warnings of what the version has no room for, will not know, and cannot parse. */
function carryData(original: Clip, clip: Clip): string[] {
  const [from, to] = [original.dataVersion, clip.dataVersion];
  const [leftOut, unknown] = [new LeftOut(), new LeftOut()];
  const commands = new BrokenCommands(to);
  for (const { pos, nbt } of original.blockEntities) {
    const { name } = splitState(clip.states[clip.get(...pos)] || 'air');
    const converted = convertBlockEntity(nbt, name, from, to, leftOut.of(nbt, pos));
    if (!converted) continue;
    commands.lookIn('blockEntity', nbt, pos, from);
    clip.blockEntities.push({ pos, nbt: converted });
    missingIn('blockEntity', converted, to).forEach(unknown.of(nbt, pos));
  }
  for (const nbt of original.entities) {
    const converted = convertEntity(nbt, from, to, leftOut.of(nbt, positionOf(nbt)));
    clip.entities.push(converted);
    commands.lookIn('entity', nbt, positionOf(nbt), from);
    missingIn('entity', converted, to).forEach(unknown.of(nbt, positionOf(nbt)));
  }
  const [game, where] = [`Minecraft ${gameVersionOf(to)}`, "at places counted from the schematic's corner"];
  return [
    ...leftOut.sentences(`${game} has no form for these, ${where}, so they are left out`),
    ...unknown.sentences(`${game} does not have these, ${where}, and will drop them`),
    ...commands.sentences(where),
  ];
}
