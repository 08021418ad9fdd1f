import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LINES_IN_A_FUNCTION = 100;
export const HOLDERS = 100;

/** Line `index` of a pack: it adds a constant to a score, or another score. */
export function arithmetic(index: number): { target: string; source?: string; amount: number } {
  const target = `h${index % HOLDERS}`;
  return { target, source: index % 3 === 0 ? `h${(index * 7 + 1) % HOLDERS}` : undefined, amount: index + 1 };
}

/** Its tick function runs that many lines. Gives its folder. */
export function writeArithmeticPack(scratch: string, lines: number): string {
  const folder = join(scratch, `pack${lines}`);
  const [functions, tags] = ['bench/function', 'minecraft/tags/function'].map((path) =>
    join(folder, 'data', path),
  );
  for (const each of [functions, tags]) mkdirSync(each, { recursive: true });
  const ids = Array.from({ length: lines / LINES_IN_A_FUNCTION }, (_, number) => {
    const text = Array.from({ length: LINES_IN_A_FUNCTION }, (_, line) => {
      const { target, source, amount } = arithmetic(number * LINES_IN_A_FUNCTION + line);
      return `scoreboard players ${source ? `operation ${target} v += ${source} v` : `add ${target} v ${amount}`}`;
    });
    writeFileSync(join(functions, `f${number}.mcfunction`), text.join('\n'));
    return `function bench:f${number}`;
  });
  writeFileSync(join(functions, 'tick.mcfunction'), ids.join('\n'));
  writeFileSync(join(tags, 'tick.json'), JSON.stringify({ values: ['bench:tick'] }));
  writeFileSync(
    join(folder, 'pack.mcmeta'),
    JSON.stringify({ pack: { description: '', min_format: 101, max_format: 101 } }),
  );
  return folder;
}
