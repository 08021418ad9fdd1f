import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { launchElectron } from './real-electron.ts';
import { launchServed } from './served.ts';
import { launchStandIn } from './stand-in.ts';
import { drawn } from './window.ts';

const REAL_ELECTRON = Boolean(process.env.TICKSTONE_ELECTRON);
const LAUNCHERS = {
  serve: launchServed,
  'stand-in': launchStandIn,
  desktop: REAL_ELECTRON ? launchElectron : launchStandIn,
};

/** The built app, with a home folder of its own. */
export class TestApp {
  /** The home folder. The user's folder is `tickstone` in it, and the game's saves are in `.minecraft/saves`. */
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'tickstone-')));
  /** What the pages have thrown or logged as errors, and what the main process has not caught. */
  errors = [];
  /** The project that `open` last made. */
  path;
  /** The app while it is running, as its launcher returned it. */
  running;
  context;
  root;
  options;

  constructor(context, root = resolve(import.meta.dirname, '../../..')) {
    this.context = context;
    this.root = root;
    this.watch(context);
    mkdirSync(join(this.folder, 'tickstone'));
  }

  get env() {
    return {
      ...process.env,
      HOME: this.folder,
      USERPROFILE: this.folder,
      TICKSTONE_HOME: join(this.folder, 'tickstone'),
    };
  }

  get log() {
    return readFileSync(join(this.folder, 'tickstone', 'logs', 'tickstone.log'), 'utf8');
  }

  /** The first window. */
  get page() {
    return this.running.page;
  }

  /** Runs the built command line, and returns what it prints. */
  async cli(...args) {
    const entry = join(this.root, 'out/main/cli.mjs');
    return (await promisify(execFile)(process.execPath, [entry, ...args], { env: this.env })).stdout;
  }

  /** Makes a project (all air, the demo, or imported from `source`), runs `commands` in it, and shows it. */
  async open({ demo = false, source = undefined, commands = [], ...options } = {}) {
    this.path = join(mkdtempSync(join(this.folder, 'project-')), demo ? 'Demo.tickstone' : 'Test.tickstone');
    await this.cli(
      ...(source ? ['import', source, this.path] : ['new', this.path, ...(demo ? ['--demo'] : [])]),
    );
    const page = await this.start({ ...options, project: this.path });
    if (commands.length === 0) return page;
    // The first view depends on what the world holds, so it must not race with the commands.
    await drawn(page);
    await this.run(...commands);
    return page;
  }

  /** Starts the app, on the welcome screen if there is no `project`. `via` is one of the `LAUNCHERS`. */
  async start({
    project = undefined,
    extensions = [],
    switches = [],
    env: moreEnv = {},
    via = REAL_ELECTRON ? 'desktop' : 'serve',
  } = {}) {
    await this.quit();
    this.options = { project, extensions, switches, env: moreEnv, via };
    const args = [
      ...switches,
      ...(project ? [project] : []),
      ...extensions.flatMap((path) => ['--extension', path]),
    ];
    const { context, root } = this;
    const env = { ...this.env, ...moreEnv };
    this.running = await LAUNCHERS[via]({
      context,
      root,
      env,
      args,
      watch: (other) => this.watch(other),
      onFault: (fault) => this.errors.push(fault),
    });
    return shown(this.page, project);
  }

  /** Quits, and starts again as before. */
  restart() {
    return this.start(this.options);
  }

  /** A second window on the same project. */
  async newWindow() {
    return shown(await this.running.newWindow(), this.options.project);
  }

  /** Makes a request as the first window, so that its selection and clipboard are the ones used. */
  async request(method, params = {}, page = this.page) {
    const reply = await page.evaluate(([m, p]) => window.tickstoneBridge.request(m, p), [method, params]);
    if (!reply.ok) throw new Error(reply.error.message);
    return reply.value;
  }

  /** Runs console commands, and returns the last one's value. Rejects with the first error. */
  async run(...lines) {
    const outcomes = [];
    while (outcomes.length < lines.length) {
      outcomes.push(...(await this.request('console.run', { lines: lines.slice(outcomes.length) })));
      const { ok, error } = outcomes.at(-1);
      if (!ok) throw new Error(`${lines[outcomes.length - 1]}: ${error.message}`);
    }
    return outcomes.at(-1).value;
  }

  async quit() {
    await this.running?.quit();
    this.running = undefined;
  }

  async dispose() {
    await this.quit();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 10 });
  }

  watch(context) {
    context.on('weberror', (error) => this.errors.push(error.error().stack ?? String(error.error())));
    context.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }
}

async function shown(page, project) {
  const started = page.locator(project ? '[data-region]' : 'button').first();
  await started.waitFor();
  return page;
}
