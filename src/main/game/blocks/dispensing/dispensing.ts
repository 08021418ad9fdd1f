// What a dispenser does with each kind of item.
import { namePattern } from '../family.ts';
import { BLOCK_USES } from './blocks.ts';
import { BONE_MEAL_USES } from './bone-meal.ts';
import { equip, EQUIPMENT_USES } from './equipment.ts';
import { PROJECTILE_USES } from './projectiles.ts';
import { SPAWNING_USES } from './spawning.ts';
import { TOOL_USES } from './tools.ts';
import type { Use } from './use.ts';
import { VESSEL_USES } from './vessels.ts';

const USES = [
  BLOCK_USES,
  BONE_MEAL_USES,
  EQUIPMENT_USES,
  PROJECTILE_USES,
  SPAWNING_USES,
  TOOL_USES,
  VESSEL_USES,
]
  .flatMap((uses) => Object.entries(uses))
  .map(([names, use]) => ({ items: namePattern(names), use }));

const byItem = new Map<string, Use>();

export const dispense: Use = (target, item, facing) => {
  let use = byItem.get(item.name);
  if (!use) byItem.set(item.name, (use = USES.find(({ items }) => items.test(item.name))?.use ?? equip));
  return use(target, item, facing);
};
