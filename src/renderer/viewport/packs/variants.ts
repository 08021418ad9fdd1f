import type { BlockStateFile, PartCondition, PlacedModel } from '#shared/block-models.ts';
import type { Properties } from '#shared/blocks/states.ts';

/** The models that a block state file puts together for these properties. */
export function modelsFor(
  { variants = {}, multipart = [] }: BlockStateFile,
  properties: Properties,
): PlacedModel[] {
  const parts = multipart.filter(({ when }) => !when || holds(when, properties)).map(({ apply }) => apply);
  // A pack for another version may know properties that the block does not, so only a contradiction rules one out.
  const variant = Object.entries(variants).find(([key]) =>
    key.split(',').every((pair) => {
      const [property, value] = pair.split('=');
      return !Object.hasOwn(properties, property) || properties[property] === value;
    }),
  );
  return variant ? [variant[1], ...parts] : parts;
}

function holds(condition: PartCondition, properties: Properties): boolean {
  return Object.entries(condition).every(([key, wanted]) => {
    if (typeof wanted === 'string') return allows(wanted, properties[key]);
    const passes = (inner: PartCondition): boolean => holds(inner, properties);
    return key === 'OR' ? wanted.some(passes) : wanted.every(passes);
  });
}

function allows(wanted: string, value: string): boolean {
  if (wanted.startsWith('!')) return !allows(wanted.slice(1), value);
  // Before 1.16 a wall's sides were only there or not.
  return wanted.split('|').some((choice) => choice === value || (choice === 'low' && value === 'true'));
}
