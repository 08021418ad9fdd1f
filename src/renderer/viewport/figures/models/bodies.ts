import { Vector3 } from 'three';
import type { Subject } from '#shared/api/figures.ts';
import type { Pos } from '#shared/geometry.ts';
import { BUILDS, type Build } from '../../art/figures/builds.ts';
import { creatureOf, type Humanoid } from '../../art/figures/creatures.ts';
import { headSkin } from '../../art/figures/faces.ts';
import { box, stretched } from '../../art/shapes/kit.ts';
import { DYES } from '../../art/skins/palette.ts';
import { entryOf } from '../../art/skins/skin.ts';
import { ABOUT_FACE, placed, stretch, type Facet } from './facets.ts';
import { armourStand, humanoid, HUMANOID_SIZE, NECK } from './humanoids.ts';
import type { Kit } from './kit.ts';
import type { Model } from './model.ts';

type Body = Extract<Subject, { kind: 'body' }>;

const isHumanoid = (build: string): build is Humanoid => !(build in BUILDS);

/** A build's boxes but for its head, in these recipes. */
export function boxesOf(kit: Kit, limbs: Build['body'], recipes: readonly string[]): Facet[] {
  return kit.boxes(...limbs.map(([extent, colour]) => box(extent, recipes[colour])));
}

/** Stretches what was built for one hitbox to another's, and turns it to face south. */
function fitted({ size, scale }: Body, built: Build['size'], body: Facet[], head: Facet[], neck: Pos): Model {
  const [across, up] = size.map((length, axis) => (16 * length * scale) / built[axis]);
  const matrix = stretch(across, up, across).multiply(ABOUT_FACE);
  return {
    turning: 'upright',
    body: placed(body, matrix),
    head: { facets: placed(head, matrix), neck: new Vector3(...neck).divideScalar(16).applyMatrix4(matrix) },
  };
}

/** `name` is its type's, without a namespace. */
export function body(kit: Kit, name: string, subject: Body, invisible: boolean): Model {
  const { stand, scale, equipment, dye = '' } = subject;
  if (stand)
    return {
      turning: 'upright',
      body: placed(armourStand(kit, stand, { equipment, invisible }), stretch(scale), ABOUT_FACE),
    };
  const { build, colours } = creatureOf(name);
  if (isHumanoid(build)) {
    const made = humanoid(kit, name, build, colours, { equipment, invisible });
    return fitted(subject, HUMANOID_SIZE, made.body, made.head, NECK);
  }
  if (invisible) return { turning: 'upright', body: [] };

  const { size, body: limbs, head: [skull, ...features] = [], aims }: Build = BUILDS[build];
  const coat = colours.with(0, entryOf(DYES, dye)?.[0] ?? colours[0]);
  const recipes = coat.map((colour) => `sand ${colour}`);
  const trunk = boxesOf(kit, limbs, recipes);
  if (!skull) return { ...fitted(subject, size, trunk, [], [0, 0, 0]), turning: aims ? 'fixed' : 'upright' };
  const [extent, colour] = skull;
  const head = [
    ...kit.boxes(stretched(box(extent, headSkin(name, coat[colour])))),
    ...boxesOf(kit, features, recipes),
  ];
  // What is all head stays on the ground.
  if (limbs.length === 0) return fitted(subject, size, head, [], [0, 0, 0]);
  return fitted(subject, size, trunk, head, [0, extent[1], (extent[2] + extent[5]) / 2]);
}
