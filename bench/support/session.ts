import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Level } from '#main/engine/world/level.ts';
import { createProject, Project } from '#main/host/project.ts';
import { command } from '#main/project/console/source.ts';
import type { Operation } from '#shared/api/operations.ts';
import { fromErrorData } from '#shared/errors.ts';

const client = { id: 'bench', push: (): void => {} };

export function openEmpty(scratch: string): Promise<Project> {
  const path = join(scratch, `${randomUUID()}.tickstone`);
  createProject(path);
  return Project.open({ path });
}

/** Runs one console command, and resolves with its value once it is on disk. */
export async function run(project: Project, line: string): Promise<unknown> {
  const [outcome] = await project.request('console.run', { lines: [line] }, client);
  if (!outcome.ok) throw fromErrorData(outcome.error);
  return outcome.value;
}

export async function perform(project: Project, operation: Operation): Promise<void> {
  await project.request('world.perform', { dimension: 'overworld', operation }, client);
}

/** Runs code as one input, the way an extension's command does. */
export async function runAsInput(project: Project, code: (level: Level) => void): Promise<void> {
  const unregister = project.workspace.commands.register([
    command('bench').runs('', (_, { level }) => code(level)),
  ]);
  await perform(project, { kind: 'command', text: 'bench' });
  unregister();
}
