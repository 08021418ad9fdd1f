import type { Field } from 'tickstone';
import { inWords } from '../ui/format.ts';

export function labelOf(key: string, { label }: Field): string {
  return label ?? inWords(key.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
}
