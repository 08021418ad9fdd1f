// Scores and documents, which take many writes and record few.
import assert from 'node:assert/strict';
import { Documents } from '#main/engine/world/documents.ts';
import type { Project } from '#main/host/project.ts';
import { compound, getNumber, tag, withTags, type Compound } from '#shared/nbt/tag.ts';
import { compare, timeInTurns, type Benchmark, type Side } from '../measure.ts';
import { openEmpty, runAsInput } from '../support/session.ts';

const WRITES = 10_000_000;
const HOLDERS = Array.from({ length: 64 }, (_, index) => `#${index}`);
const COMMITS = 100;

async function addToScores(project: Project): Promise<number | undefined> {
  const { scores, journal } = project.workspace.world;
  const cells = HOLDERS.map((holder) => scores.cell('sum', holder));
  const line = { function: 'bench:add', line: 1 };
  await runAsInput(project, () => {
    for (let index = 0; index < WRITES; index++) {
      journal.line = line;
      const cell = cells[index & 63];
      cell.set((cell.get() ?? 0) + index);
    }
  });
  return cells[1].get();
}

function addToMap(): number | undefined {
  const sums = new Map<string, number>();
  for (let index = 0; index < WRITES; index++) {
    const holder = HOLDERS[index & 63];
    sums.set(holder, ((sums.get(holder) ?? 0) + index) | 0);
  }
  return sums.get(HOLDERS[1]);
}

/** Commits a change of one tag, again and again, in a document that holds so many others. */
function editing(
  name: string,
  scratch: string,
  size: number,
): Side<[Project, Documents], Compound | undefined> {
  return {
    name,
    async prepare() {
      const project = await openEmpty(scratch);
      const { world } = project.workspace;
      const documents = world.register(new Documents({ name: 'bench' }, world.journal));
      const rest = tag.list(Array.from({ length: size }, (_, index) => tag.int(index)));
      await runAsInput(project, () => documents.set('a', compound({ rest })));
      return [project, documents];
    },
    async run([project, documents]) {
      for (let turn = 1; turn <= COMMITS; turn++)
        await runAsInput(project, () =>
          documents.set('a', withTags(documents.get('a') ?? new Map(), { turn: tag.int(turn) })),
        );
      return documents.get('a');
    },
    verify: (document) => assert.equal(getNumber(document, 'turn'), COMMITS),
    dispose: ([project]) => project.close(),
  };
}

const benchmark: Benchmark = async ({ scratch }) => {
  const expected = addToMap();
  const verify = (sum: unknown): void => assert.equal(sum, expected);
  const [scores, map, large, small] = await timeInTurns(
    [
      {
        name: 'ours',
        prepare: () => openEmpty(scratch),
        run: addToScores,
        verify,
        dispose: (project: Project) => project.close(),
      },
      { name: 'a Map', prepare: () => {}, run: addToMap, verify },
      editing('ours', scratch, 1_000_000),
      editing('ours, among 10', scratch, 10),
    ],
    5,
  );
  return [
    compare('Ten million writes to scores', scores, map, { within: 1.5 }),
    compare('100 commits of one tag among a million', large, small, { within: 1.5 }),
  ];
};

export default benchmark;
