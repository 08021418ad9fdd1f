// Our own looks for every block, painted and shaped by code.
import type { Properties } from '#shared/blocks/states.ts';
import { flatItem } from '../models/items.ts';
import type { Appearance, Art, ItemFinish, ItemModel, Part } from '../models/model.ts';
import { knownItemRecipe, unknownItemRecipe } from './items/items.ts';
import { paintRecipe } from './recipe.ts';
import { buildingShape } from './shapes/building.ts';
import { furnitureShape } from './shapes/furniture.ts';
import { alongAxis, box, facing, WHOLE, type Shaper } from './shapes/kit.ts';
import { machineShape } from './shapes/machines.ts';
import { ornamentShape } from './shapes/ornaments.ts';
import { plantShape } from './shapes/plants.ts';
import { powerMark, redstoneShape } from './shapes/redstone.ts';
import { workstationShape } from './shapes/workstations.ts';
import { SIDE } from './sheet.ts';
import { knownSkin, unknownSkin } from './skins/skins.ts';

const SHAPES = [
  machineShape,
  redstoneShape,
  buildingShape,
  plantShape,
  furnitureShape,
  workstationShape,
  ornamentShape,
];

/** Neither the namespace nor these prefixes change how a block looks. */
const UNSEEN = /^[^:]*:(waxed_|infested_)?/;

const cube: Shaper = ({ properties, skin }) => {
  const element = box(WHOLE, properties.facing ? skin : { ...skin, front: undefined });
  return properties.axis ? alongAxis(properties, element) : facing({ facing: properties.facing }, element);
};

const shapers = new Map<string, (properties: Properties) => Part[]>();

function shaperOf(id: string): (properties: Properties) => Part[] {
  const name = id.replace(UNSEEN, '');
  const shape = SHAPES.map((find) => find(name)).find(Boolean) ?? cube;
  const skin = knownSkin(name) ?? unknownSkin(name);
  return (properties) => [shape({ name, properties, skin })].flat();
}

function parts({ name, properties }: Appearance): Part[] {
  const shaper = shapers.get(name) ?? shaperOf(name);
  shapers.set(name, shaper);
  return shaper(properties);
}

function item(
  id: string,
  block: Appearance | undefined,
  { colour: dye }: ItemFinish = {},
): ItemModel | undefined {
  const name = id.replace(UNSEEN, '');
  const recipe = knownItemRecipe(name) ?? (block ? undefined : unknownItemRecipe(name));
  if (recipe === undefined) return undefined;
  return dye === undefined ? flatItem([recipe]) : flatItem([recipe.replace(/ \w+/, ' e8e8e8')], dye);
}

export const BUILT_IN_ART: Art = {
  resolution: SIDE,
  parts,
  item,
  hasItem: () => false,
  marks: ({ name, properties }) => (name === 'minecraft:redstone_wire' ? powerMark(properties) : []),
  picture: paintRecipe,
  fluidTexture: (fluid) => (fluid === 'water' ? 'water ffffff' : 'stone e8620f + patches fba52c'),
};
