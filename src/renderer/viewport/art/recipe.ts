// A built-in texture is named by its recipe: layers joined by `+`, each a pattern and its colours in hexadecimal.
// `stone 7f7f80 + ore 4ee6dc` is diamond ore.
import type { Picture } from '../models/model.ts';
import { ITEM_PATTERNS } from './items/sprites.ts';
import { BUILT_PATTERNS } from './patterns/built.ts';
import { MACHINE_PATTERNS } from './patterns/machines.ts';
import { NATURAL_PATTERNS } from './patterns/natural.ts';
import { PICTURE_PATTERNS } from './patterns/pictures.ts';
import { PLANT_PATTERNS } from './patterns/plants.ts';
import { Sheet, tone, type Pattern } from './sheet.ts';

const PATTERNS: Readonly<Record<string, Pattern>> = {
  ...NATURAL_PATTERNS,
  ...BUILT_PATTERNS,
  ...PLANT_PATTERNS,
  ...MACHINE_PATTERNS,
  ...PICTURE_PATTERNS,
  ...ITEM_PATTERNS,
};

export function paintRecipe(recipe: string): Picture {
  const sheet = new Sheet();
  for (const layer of recipe.split(' + ')) {
    const [pattern, ...colours] = layer.split(' ');
    sheet.seed(pattern);
    PATTERNS[pattern](sheet, ...colours.map((colour) => parseInt(colour, 16)));
  }
  return sheet;
}

/** `tone`, for a colour as recipes write it. */
export function toned(colour: string, factor: number): string {
  return tone(parseInt(colour, 16), factor).toString(16).padStart(6, '0');
}

/** The first colour in a recipe. */
export function colourOf(recipe: string): string {
  return recipe.split(' ')[1];
}
