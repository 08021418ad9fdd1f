// People, the mobs that are shaped like them, and armour stands. They are built facing north, 32 sixteenths tall.
import type { Matrix4 } from 'three';
import type { ItemView, Stand } from '#shared/api/figures.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Humanoid } from '../../art/figures/creatures.ts';
import { headSkin } from '../../art/figures/faces.ts';
import { itemColour } from '../../art/items/items.ts';
import { box, stretched, type Extent } from '../../art/shapes/kit.ts';
import { OAK } from '../../art/skins/palette.ts';
import { placed, shift, stretch, turn, type Facet } from './facets.ts';
import { itemModel } from './items.ts';
import type { Kit } from './kit.ts';

type Limb = 'Head' | 'Body' | 'RightArm' | 'LeftArm' | 'RightLeg' | 'LeftLeg';
type Limbs = Record<Limb, Facet[]>;
type Angles = Stand['pose'];
type Equipment = Readonly<Partial<Record<string, ItemView>>>;

export const HUMANOID_SIZE = [9.6, 32] as const;
export const NECK: Pos = [0, 24, 0];

const JOINTS: Record<Limb, Pos> = {
  Head: NECK,
  Body: NECK,
  RightArm: [5, 22, 0],
  LeftArm: [-5, 22, 0],
  RightLeg: [1.9, 12, 0],
  LeftLeg: [-1.9, 12, 0],
};
const STAND_AT_REST: Angles = {
  LeftArm: [-10, 0, -10],
  RightArm: [-15, 0, 10],
  LeftLeg: [-1, 0, -1],
  RightLeg: [1, 0, 1],
};
const REACHING: Angles = { LeftArm: [-85, 0, 0], RightArm: [-85, 0, 0] };
const HOLDING: Pos = [-20, 0, 0];

/** The boxes of each piece of armour, by slot and by the limb that they move with. */
const ARMOUR: Record<string, readonly [RegExp, Partial<Record<'Head' | 'Body' | 'Arm' | 'Leg', Extent[]>>]> =
  {
    head: [
      /_helmet$/,
      {
        Head: [
          [-4.7, 5, -4.7, 4.7, 8.7, 4.7],
          [-4.7, 0.5, -2, 4.7, 5, 4.7],
        ],
      },
    ],
    chest: [
      /_chestplate$|:elytra$/,
      { Body: [[-4.8, -10, -2.8, 4.8, 0.3, 2.8]], Arm: [[-2.7, -3.5, -2.7, 2.7, 2.7, 2.7]] },
    ],
    legs: [/_leggings$/, { Body: [[-4.5, -12.4, -2.5, 4.5, -8, 2.5]], Leg: [[-2.3, -9, -2.3, 2.3, 0, 2.3]] }],
    feet: [/_boots$/, { Leg: [[-2.7, -12.1, -2.7, 2.7, -7.5, 2.7]] }],
  };

/** Measured from each limb's joint. An arm lies a sixteenth outside its own. */
function limbs(head: Facet[], body: Facet[], arm: Facet[], leg: Facet[]): Limbs {
  const [RightArm, LeftArm] = [1, -1].map((side) => placed(arm, shift(side, 0, 0)));
  return { Head: head, Body: body, RightArm, LeftArm, RightLeg: leg, LeftLeg: leg };
}

function rod(thickness: number, bottom: number, top: number): Extent {
  return [-thickness / 2, bottom, -thickness / 2, thickness / 2, top, thickness / 2];
}

function wornLimbs(kit: Kit, equipment: Equipment): Limbs {
  const shells = (limb: 'Head' | 'Body' | 'Arm' | 'Leg'): Facet[] =>
    Object.entries(ARMOUR).flatMap(([slot, [fits, boxes]]) => {
      const item = equipment[slot];
      if (!item || !fits.test(item.id)) return [];
      const colour = item.colour ?? parseInt(itemColour(item.id.replace(/^.*:/, ''), '8f8fae'), 16);
      const plates = (boxes[limb] ?? []).map((extent) => stretched(box(extent, 'plain f4f4f4 + edge')));
      return kit.boxes(...plates).map((facet) => ({ ...facet, colour }));
    });
  const worn = limbs(shells('Head'), shells('Body'), shells('Arm'), shells('Leg'));
  const { head, mainhand, offhand } = equipment;
  if (head && !ARMOUR.head[0].test(head.id))
    worn.Head = placed(itemModel(kit, head, 'head').facets, shift(0, 4, 0), stretch(0.625));
  for (const [limb, item, side] of [
    ['RightArm', mainhand, 1],
    ['LeftArm', offhand, -1],
  ] as const) {
    if (item)
      worn[limb].push(
        ...placed(itemModel(kit, item, 'thirdperson_righthand').facets, turn(-90, 0, 0), shift(side, 2, -10)),
      );
  }
  return worn;
}

/** The game's angles are for a model that is upside down. */
function jointOf(limb: Limb, pose: Angles): Matrix4 {
  const [x, y, z] = pose[limb] ?? [0, 0, 0];
  return shift(...JOINTS[limb]).multiply(turn(-x, -y, z, 'ZYX'));
}

function assemble(own: Limbs | undefined, worn: Limbs, pose: Angles): { body: Facet[]; head: Facet[] } {
  const [head, ...rest] = (Object.keys(JOINTS) as Limb[]).map((limb) =>
    placed([...(own?.[limb] ?? []), ...worn[limb]], jointOf(limb, pose)),
  );
  return { head, body: rest.flat() };
}

interface Wearer {
  readonly equipment: Equipment;
  readonly invisible: boolean;
}

export function humanoid(
  kit: Kit,
  name: string,
  build: Humanoid,
  colours: readonly string[],
  { equipment, invisible }: Wearer,
): ReturnType<typeof assemble> {
  const [skin, shirt, trousers] = colours.map((colour) => `sand ${colour}`);
  const thickness = build === 'skeleton' ? 2 : 3.8;
  const own = limbs(
    kit.boxes(stretched(box(rod(8, 0, 8), headSkin(name)))),
    kit.boxes(box([-4, -12, -2, 4, 0, 2], shirt)),
    kit.boxes(box(rod(thickness, -10, 2), skin)),
    kit.boxes(box(rod(thickness, -12, 0), trousers)),
  );
  const holding = { RightArm: equipment.mainhand && HOLDING, LeftArm: equipment.offhand && HOLDING };
  return assemble(
    invisible ? undefined : own,
    wornLimbs(kit, equipment),
    build === 'undead' ? REACHING : holding,
  );
}

export function armourStand(
  kit: Kit,
  { arms, plate, pose }: Stand,
  { equipment, invisible }: Wearer,
): Facet[] {
  const wood = (...extents: Extent[]): Facet[] => kit.boxes(...extents.map((extent) => box(extent, OAK)));
  const own = limbs(
    wood(rod(2, -1, 6)),
    wood(
      [-6, -3, -1.5, 6, 0, 1.5],
      [-3, -10, -1, -1, -3, 1],
      [1, -10, -1, 3, -3, 1],
      [-4, -12, -1.1, 4, -10, 1.1],
    ),
    arms ? wood(rod(2, -10, 1.9)) : [],
    wood(rod(2, -11, 0)),
  );
  const { head, body } = assemble(invisible ? undefined : own, wornLimbs(kit, equipment), {
    ...STAND_AT_REST,
    ...pose,
  });
  return [...head, ...body, ...(plate && !invisible ? kit.boxes(box(rod(12, 0, 1), 'sand a2a2a3')) : [])];
}
