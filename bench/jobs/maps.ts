// Published maps and packs, each cloned under its repository's name into the folder that TICKSTONE_MAPS names.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { importProject } from '#main/host/import-project.ts';
import { Project } from '#main/host/project.ts';
import type { PackReport } from '#shared/api/game.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';
import type { Benchmark, Figure } from '../measure.ts';
import { run } from '../support/session.ts';

const TICKS = 2000;
const TICKS_IN_AN_HOUR = 3600 * TICKS_PER_SECOND;
/** Loading happens once, so it is left out of what a tick costs. */
const TICKS_TO_SETTLE = 200;

interface PublishedMap {
  readonly name: string;
  readonly repository: string;
  /** What is imported, and then the packs that are added, within the repository. */
  readonly sources: (folder: string) => string[];
  readonly gameVersion?: string;
  /** Once the two stand-in players have joined. */
  readonly opening?: readonly string[];
  /** Must succeed once the ticks have run. */
  readonly ending?: string;
}

const button = (tag: string): string => `@e[type=interaction,tag=${tag},limit=1]`;

const MAPS: readonly PublishedMap[] = [
  {
    name: 'Makers Wars',
    repository: 'makers-wars',
    sources: () => ['world', '.'],
    // From the lobby, by way of the market, into a round.
    opening: [
      'tick step 20',
      `dummy Ann use entity ${button('red')}`,
      `dummy Bob use entity ${button('blue')}`,
      `dummy Ann use entity ${button('game_launcher')}`,
      'tick step 60',
      `dummy Ann use entity ${button('player_ready')}`,
      `dummy Bob use entity ${button('player_ready')}`,
    ],
    ending: 'execute if score $status var matches 2',
  },
  { name: 'Good Phantom', repository: 'Good-Phantom-Dev', sources: () => ['.'] },
  {
    name: 'Rocket Riders',
    repository: 'RocketRiders',
    sources: (folder) => ['rocketriders', ...readdirSync(folder).filter((name) => name.startsWith('rr_'))],
    gameVersion: '26.1',
  },
  {
    name: 'Incendium',
    repository: 'Incendium',
    sources: () => ['.'],
    opening: ['execute in the_nether run tp @a 0 64 0'],
  },
];

async function play(map: PublishedMap, maps: string, scratch: string): Promise<Figure[]> {
  const [folder, path] = [join(maps, map.repository), join(scratch, `${map.repository}.tickstone`)];
  const [source, ...packs] = map.sources(folder).map((each) => join(folder, each));
  await importProject(source, path, { gameVersion: map.gameVersion });
  let project = await Project.open({ path });
  for (const pack of packs) await run(project, `datapack add ${JSON.stringify(pack)}`);
  const { lines, errors, unsimulated } = (await run(project, 'datapack check')) as PackReport;
  const opening = ['tick step 20', 'dummy Ann spawn', 'dummy Bob spawn', ...(map.opening ?? [])];
  for (const line of [...opening, `tick goto ${TICKS_TO_SETTLE}`]) await run(project, line);

  const { library } = project.workspace.history;
  const [hashBefore, bytesBefore, start] = [await run(project, 'hash'), library.bytes, performance.now()];
  await run(project, `tick step ${TICKS}`);
  const rate = (TICKS * 1000) / (performance.now() - start);
  const [hash, bytes] = [await run(project, 'hash'), (library.bytes - bytesBefore) / TICKS];
  if (map.ending) await run(project, map.ending);
  const budget = project.workspace.history.budget.bytes;

  await run(project, `tick back ${TICKS}`);
  assert.equal(await run(project, 'hash'), hashBefore);
  await project.close();
  project = await Project.open({ path });
  await run(project, `tick step ${TICKS}`);
  assert.equal(await run(project, 'hash'), hash);
  await project.close();

  const count = (value: number): string => Math.round(value).toLocaleString('en');
  return [
    {
      job: `${map.name}: ${count(lines)} lines`,
      ours: `${errors.length} errors, ${unsimulated.length} lines not simulated`,
      target: 'under 0.5%',
      met: unsimulated.length < lines * 0.005,
    },
    {
      job: `${map.name}, two stand-in players`,
      ours: `${count(rate)} ticks a second, ${count(bytes)} bytes a tick`,
      target: 'an hour fits the budget',
      met: bytes * TICKS_IN_AN_HOUR <= budget,
    },
  ];
}

const benchmark: Benchmark = async (folders) => {
  const figures: Figure[] = [];
  for (const map of MAPS) figures.push(...(await play(map, folders.maps, folders.scratch)));
  return figures;
};

export default benchmark;
