import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { importProject } from '#main/host/import-project.ts';
import { createDemo } from '#main/host/demo.ts';
import { createProject, Project } from '#main/host/project.ts';

/** The project thread's entry point, run from source. */
export const WORKER = new URL('../../src/main/host/threads/worker.ts', import.meta.url);

/** A folder that is removed when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'tickstone-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

/** A real project on real SQLite, driven as a client would drive it. */
export class TestProject {
  project;
  options;
  pushes = [];
  client = { id: 'test', push: (push) => this.pushes.push(push) };

  static async open(options) {
    const opened = new TestProject();
    opened.options = options;
    await opened.reopen();
    onTestFinished(() => opened.close());
    return opened;
  }

  get workspace() {
    return this.project.workspace;
  }

  get notices() {
    return this.pushes.filter(({ type }) => type === 'notice').map(({ payload }) => payload.text);
  }

  async request(method, params = {}) {
    return this.project.request(method, params, this.client);
  }

  perform(operation, dimension = 'minecraft:overworld') {
    return this.request('world.perform', { dimension, operation });
  }

  /** Runs console commands, and returns the last one's value. Rejects with the first error. */
  async run(...lines) {
    const outcomes = [];
    while (outcomes.length < lines.length) {
      outcomes.push(
        ...(await this.request('console.run', {
          lines: lines.slice(outcomes.length, outcomes.length + 1000),
        })),
      );
      const { ok, error } = outcomes.at(-1);
      if (!ok) throw Object.assign(new Error(error.message), error);
    }
    return outcomes.at(-1)?.value;
  }

  async reopen(changes = {}) {
    await this.close();
    this.options = { ...this.options, ...changes };
    this.project = await Project.open(this.options);
    try {
      this.project.join(this.client);
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  async close() {
    await this.project?.close();
    this.project = undefined;
  }
}

export function newProject({ gameVersion = undefined, ...options } = {}) {
  const path = join(scratch(), 'test.tickstone');
  createProject(path, { gameVersion });
  return TestProject.open({ path, ...options });
}

/** A copy of a project as an earlier release stored it. */
export function oldProject(format = '1') {
  const path = join(scratch(), 'old.tickstone');
  copyFileSync(join(import.meta.dirname, `../fixtures/format-${format}.tickstone`), path);
  return path;
}

export function openDemo() {
  const path = join(scratch(), 'demo.tickstone');
  createDemo(path);
  return TestProject.open({ path });
}

export async function importedProject(source, options = {}) {
  const path = join(scratch(), 'test.tickstone');
  await importProject(source, path);
  return TestProject.open({ path, ...options });
}
