// Drives any build of Tickstone from outside, as a user's program would. It imports nothing of the product.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export interface Answer {
  readonly line: string;
  readonly ok: boolean;
  readonly value?: unknown;
  readonly error?: string;
}

export interface CallResult {
  readonly line: string;
  readonly status: number;
  readonly stdout: string;
  /** The files and folders that appeared. */
  readonly made: string[];
}

const EXTENSIONS = ['--extension', 'give.js', '--extension', 'timer.ts'];

/** A temporary folder with a copy of `files/`, in which one build's command line runs. */
export class Sandbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'tickstone-'));
  private readonly launcher: string;

  constructor(launcher: string) {
    this.launcher = launcher;
    cpSync(join(import.meta.dirname, 'files'), this.folder, { recursive: true });
  }

  /** Runs `tickstone LINE`. A server is stopped once it has printed its address, and counts as done. */
  async call(line: string): Promise<CallResult> {
    const before = ['home', ...readdirSync(this.folder)];
    const child = this.start([...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word));
    let stdout = '';
    child.stdin.end();
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      stdout += text;
      if (/^http:.*\n/.test(stdout)) child.kill();
    });
    const [status] = await once(child, 'close');
    const made = readdirSync(this.folder).filter((name) => !before.includes(name));
    return child.killed ? { line, status: 0, stdout, made: [] } : { line, status, stdout, made: made.sort() };
  }

  /** Sends lines to the console one by one. `$last.0.id` in a line stands for that part of the answer before. */
  async converse(project: string, lines: readonly string[]): Promise<Answer[]> {
    const child = this.start(['run', project, '-', '--json', '--keep-going', ...EXTENSIONS]);
    const closed = once(child, 'close');
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    child.stdin.on('error', () => {});
    const printed = createInterface(child.stdout)[Symbol.asyncIterator]();

    const answers: Answer[] = [];
    for (const line of lines) {
      const filled = line.replace(/\$last([.\w]*)/, (_, path) => partOf(answers.at(-1)?.value, path));
      child.stdin.write(`${filled}\n`);
      const { value, done } = await printed.next();
      if (done) throw new Error(`The run ended at "${line}":\n${stderr}`);
      answers.push({ line, ...JSON.parse(value) });
    }
    child.stdin.end();
    await closed;
    return answers;
  }

  [Symbol.dispose](): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  private start(args: readonly string[]) {
    const home = join(this.folder, 'home');
    const env = { ...process.env, HOME: home, TICKSTONE_HOME: home, DISPLAY: '', WAYLAND_DISPLAY: '' };
    const child = spawn(process.execPath, [this.launcher, ...args], { cwd: this.folder, env });
    child.stderr.resume();
    return child;
  }
}

function partOf(value: unknown, path: string): string {
  const keys = path.split('.').slice(1);
  return String(keys.reduce((part, key) => (part as Record<string, unknown> | undefined)?.[key], value));
}
