// What a schematic leaves unsaid.
import { catalogOf } from '#shared/blocks/catalog.ts';
import { dataVersionOf, gameVersions, NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { subtract, type Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { NamedState } from '../palette.ts';
import { getVector } from '../tags.ts';
import type { ClipBuilder } from './clip-builder.ts';

/** The `likely` version if it has all these states, or else the nearest release that lacks the fewest. */
export function guessDataVersion(states: readonly NamedState[], likely = NEWEST_TABLE): number {
  const releases = gameVersions().map(dataVersionOf);
  let best = { dataVersion: likely, misfits: Infinity };
  for (const dataVersion of releases.sort((a, b) => Math.abs(a - likely) - Math.abs(b - likely))) {
    const misfits = states.filter((state) => !fits(state, dataVersion)).length;
    if (misfits < best.misfits) best = { dataVersion, misfits };
    if (misfits === 0) break;
  }
  return best.dataVersion;
}

function fits({ name, properties }: NamedState, dataVersion: number): boolean {
  const allowed = catalogOf(dataVersion).get(name)?.properties;
  if (!allowed) return !name.startsWith('minecraft:');
  return Object.entries(properties).every(
    ([key, value]) => Object.hasOwn(allowed, key) && allowed[key].includes(value),
  );
}

/** Some tools count an entity's position from the schematic's corner, and some leave it as it was in the world. */
export function addEntities(
  builder: ClipBuilder,
  entities: readonly Compound[],
  corners: readonly Pos[],
  cornerOfPlaces?: Pos,
): void {
  const positionOf = (entity: Compound, corner: Pos): Pos =>
    subtract(getVector(entity, 'Pos') ?? corner, corner);
  const inside = (corner: Pos): number =>
    entities.filter((entity) => {
      const [x, y, z] = positionOf(entity, corner).map(Math.floor);
      return builder.holds([x, y, z]);
    }).length;
  const corner = corners.find((each) => inside(each) > 0) ?? corners[0];
  for (const entity of entities) builder.addEntity(entity, positionOf(entity, corner), cornerOfPlaces);
}
