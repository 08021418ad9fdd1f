// Lists the members of each block tag of the newest release that Nucleation knows.
import { writeFileSync } from 'node:fs';
import { Blocks } from 'nucleation';

const namesIn = (json: string): string[] =>
  (JSON.parse(json) as string[]).map((id) => id.replace('minecraft:', ''));

const tags = namesIn(Blocks.tagsJson()).map((tag) => [
  tag,
  namesIn(Blocks.byTagJson(`minecraft:${tag}`)).join(' '),
]);
writeFileSync(
  new URL('../src/shared/tags/blocks.generated.json', import.meta.url),
  `${JSON.stringify(Object.fromEntries(tags), null, 2)}\n`,
);
