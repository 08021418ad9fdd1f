// The two engines that run the circuit workloads.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TickSettleMode, TickSimulation } from 'nucleation';
import type { Project } from '#main/host/project.ts';
import { fromErrorData } from '#shared/errors.ts';
import { add, type Pos } from '#shared/geometry.ts';
import type { Simulation, Snapshot, Step, Workload } from './circuits.ts';
import { openEmpty, run } from './session.ts';

const client = { id: 'bench', push: (): void => {} };
/** Around the structure's corner: room for the largest, and for its flight. */
const REACH = 80;
const LINES_PER_REQUEST = 1000;

/** Ours: console commands on a project file, with history on. `perform` resolves once all is on disk. */
export async function loadOurs(
  workload: Workload,
  data: string,
  scratch: string,
): Promise<Simulation & { project: Project }> {
  const { file, origin, placement, settleTicks } = workload;
  const project = await openEmpty(scratch);
  const at = (pos: Pos): string => add(origin, pos).join(' ');
  const lineOf = (step: Step): string => {
    if (step.kind === 'run') return `tick step ${step.ticks}`;
    if (step.kind === 'set') return `setblock ${at(step.pos)} ${step.state}`;
    return `${step.kind === 'use' ? 'use' : 'block'} ${at(step.pos)}`;
  };
  await run(project, `place file ${JSON.stringify(join(data, file))} ${at([0, 0, 0])} ${placement}`);
  if (settleTicks > 0) await run(project, `tick step ${settleTicks}`);

  return {
    project,
    async perform(steps) {
      const values: unknown[] = [];
      while (values.length < steps.length) {
        const lines = steps.slice(values.length, values.length + LINES_PER_REQUEST).map(lineOf);
        for (const outcome of await project.request('console.run', { lines }, client)) {
          if (!outcome.ok) throw fromErrorData(outcome.error);
          values.push(outcome.value);
        }
      }
      return values
        .filter((_, index) => steps[index].kind === 'read')
        .map((value) => (value as { state: string }).state);
    },
    snapshot: () =>
      run(project, `blocks ${at([-REACH, 0, -REACH])} ${at([REACH, REACH, REACH])}`) as Promise<Snapshot>,
    close: () => project.close(),
  };
}

/** It logs each block change in memory while it is timed, but keeps no causes and writes nothing to disk. */
export async function loadNucleation(
  { file, origin, placement, settleTicks }: Workload,
  data: string,
): Promise<Simulation> {
  const mode = placement === 'paste' ? TickSettleMode.Placement : TickSettleMode.InWorld;
  const simulation = TickSimulation.fromSnbt(readFileSync(join(data, file), 'utf8'), mode, ...origin, '');
  simulation.run(settleTicks);
  simulation.clearChanges();
  return {
    async perform(steps) {
      const reads: string[] = [];
      for (const step of steps) {
        if (step.kind === 'run') simulation.run(step.ticks);
        else if (step.kind === 'set') simulation.placeBlock(...step.pos, step.state);
        else if (step.kind === 'use') simulation.useBlock(...step.pos);
        else reads.push(simulation.getBlock(...step.pos));
      }
      return reads;
    },
    async snapshot() {
      const blocks: { pos: Pos; state: string }[] = JSON.parse(simulation.worldSnapshotJson());
      return blocks.map(({ pos, state }) => [...pos, state]);
    },
    close: async () => {},
  };
}
