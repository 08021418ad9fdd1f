// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
// It runs before our own Node is there, so it keeps to what Node 20 has.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BUILT_FROM = ['src', 'resources', 'electron.vite.config.ts', 'package.json'];
/** The last thing that a build writes. */
const BUILT = 'out/renderer/index.html';

process.chdir(join(dirname(fileURLToPath(import.meta.url)), '..'));

function npm(command) {
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
    existsSync(`node_modules/${name}`),
  );
}

function lastChanged(path) {
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => lastChanged(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

// Nothing needs its install script, and older npms would try to compile better-sqlite3.
if (!isInstalled())
  npm('ci --no-global --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error');
if (parseInt(process.versions.node) < 24 && !existsSync('node_modules/.bin/node')) {
  console.error('error: Tickstone needs Node 24, and has no copy of its own for this system. Install it.');
  process.exit(1);
}
if (!existsSync(BUILT) || BUILT_FROM.some((path) => lastChanged(path) > lastChanged(BUILT)))
  npm('run --silent build');
