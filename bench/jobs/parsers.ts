// A parser whose time follows its input's length takes 16 times as long for 16 times as much, and a quadratic one 256.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { milliseconds, type Benchmark, type Figure } from '../measure.ts';
import { PACK_SHAPES, PACK_USES, PARSERS, shapesOf, stretched } from '../support/parsers.ts';
import { openEmpty, run } from '../support/session.ts';

const SHORT = 8192;
const GROWTH = 16;
const MAX_RATIO = 3 * GROWTH;
/** The system counts CPU time in steps of a few milliseconds, so quick work is repeated for this long. */
const SAMPLE_MS = 16;
const RUNS = 3;

interface Growth {
  readonly shape: string;
  readonly short: number;
  readonly long: number;
}

const ratioOf = ({ short, long }: Growth): number => long / short;

async function cpuTimeOf(work: () => unknown): Promise<number> {
  const start = process.threadCpuUsage();
  for (let times = 1; ; times++) {
    await work();
    const { user, system } = process.threadCpuUsage(start);
    const ms = (user + system) / 1000;
    if (ms >= SAMPLE_MS) return ms / times;
  }
}

/** The least of a few runs. `prepare` is not timed, and gives the work that is. */
async function growthOf(
  shape: string,
  prepare: (length: number) => Promise<() => unknown> | (() => unknown),
): Promise<Growth> {
  const least = [Infinity, Infinity];
  for (let round = 0; round < RUNS; round++) {
    for (const [index, length] of [SHORT, SHORT * GROWTH].entries()) {
      const work = await prepare(length);
      least[index] = Math.min(least[index], await cpuTimeOf(work));
    }
  }
  return { shape, short: least[0], long: least[1] };
}

/** The worst shape, and any other that misses the target. */
function figuresOf(parser: string, growths: readonly Growth[]): Figure[] {
  return growths
    .toSorted((a, b) => ratioOf(b) - ratioOf(a))
    .filter((growth, place) => place === 0 || ratioOf(growth) > MAX_RATIO)
    .map((growth) => ({
      job: `Parse ${parser}, of ${growths.length} shapes: \`${growth.shape.replaceAll('|', '\\|')}\``,
      ours: milliseconds(growth.long),
      baseline: `${milliseconds(growth.short)} (a sixteenth of the length)`,
      ratio: `${ratioOf(growth).toFixed(1)}× the time`,
      target: `≤ ${MAX_RATIO}×`,
      met: ratioOf(growth) <= MAX_RATIO,
    }));
}

const benchmark: Benchmark = async ({ scratch }) => {
  const project = await openEmpty(scratch);
  const figures: Figure[] = [];
  for (const [name, parser] of Object.entries(PARSERS)) {
    const growths: Growth[] = [];
    for (const shape of shapesOf(parser)) {
      const prepare = (length: number): (() => unknown) => {
        const text = stretched(shape, length);
        return () => parser.parse(text, project.workspace);
      };
      growths.push(await growthOf(shape, prepare));
    }
    figures.push(...figuresOf(name, growths));
  }

  const zip = join(scratch, 'pack.zip');
  const growths: Growth[] = [];
  for (const [shape, filesOf] of Object.entries(PACK_SHAPES)) {
    const prepare = async (length: number): Promise<() => unknown> => {
      const files = Object.entries({ 'pack.mcmeta': '{"pack":{"pack_format":101}}', ...filesOf(length) });
      writeFileSync(zip, zipSync(Object.fromEntries(files.map(([path, text]) => [path, strToU8(text)]))));
      if (project.workspace.game.packs.installed.list().length > 0)
        await run(project, 'datapack remove pack.zip');
      return async () => {
        for (const line of [`datapack add ${JSON.stringify(zip)}`, ...PACK_USES]) await run(project, line);
      };
    };
    growths.push(await growthOf(shape, prepare));
  }
  await project.close();
  return [...figures, ...figuresOf("packs' files", growths)];
};

export default benchmark;
