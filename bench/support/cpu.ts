// An 8-bit computer of 307,676 blocks that works out Fibonacci numbers, in both simulators.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importProject } from '#main/host/import-project.ts';
import { Project } from '#main/host/project.ts';
import { run } from './session.ts';

export const CPU_SCHEMATIC = 'circuits/cpu.schem';
export const CPU_SCRIPT = 'circuits/cpu-fibonacci.mcfunction';
/** Its script starts the clock at this tick, and ends at the next. */
export const [CLOCK_STARTS, WORKLOAD_TICKS] = [200, 24_200];
/** After this, nucleation's computer goes wrong. */
export const AGREED_TICKS = 1600;

/** The parts of its script, as console commands. */
export function cpuScript(data: string): Record<'program' | 'start', string[]> {
  const lines = readFileSync(join(data, CPU_SCRIPT), 'utf8').split(/\r?\n/);
  const those = (command: string): string[] => lines.filter((line) => line.startsWith(`${command} `));
  return { program: those('setblock'), start: those('use') };
}

/** Returns the path of a new project. */
export function importCpu(data: string, scratch: string): string {
  const path = join(scratch, `${randomUUID()}.tickstone`);
  importProject(join(data, CPU_SCHEMATIC), path);
  return path;
}

/** Opens such a project, and writes the program into its ROM. */
export async function openCpu(data: string, path: string): Promise<Project> {
  const project = await Project.open({ path });
  for (const line of cpuScript(data).program) await run(project, line);
  return project;
}

/** Runs the workload from tick 0. */
export async function runCpu(data: string, project: Project, ticks: number): Promise<void> {
  const lines = [`tick step ${CLOCK_STARTS}`, ...cpuScript(data).start, `tick step ${ticks - CLOCK_STARTS}`];
  for (const line of lines) await run(project, line);
}
