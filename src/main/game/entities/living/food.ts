import { clamp } from '#shared/clamp.ts';
import { tag } from '#shared/nbt/tag.ts';
import type { Entity } from '../entity.ts';

export const FULL_STOMACH = 20;

export function feed(player: Entity, nutrition: number, saturation: number): void {
  const food = clamp(player.number('foodLevel') + nutrition, 0, FULL_STOMACH);
  player.set('foodLevel', tag.int(food));
  player.set(
    'foodSaturationLevel',
    tag.float(clamp(player.number('foodSaturationLevel') + saturation, 0, food)),
  );
}
