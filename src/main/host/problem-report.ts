import { arch, cpus, homedir, release, totalmem, type } from 'node:os';
import manifest from '../../../package.json' with { type: 'json' };
import type { Log } from './log.ts';

const LOG_LINES = 200;

export function describeRelease(): string {
  const { electron, node } = process.versions;
  return `Tickstone ${manifest.version} on ${electron ? `Electron ${electron} and ` : ''}Node ${node}`;
}

/** Text for the user to paste into a bug report. `page` is what the window knows of itself. */
export function problemReport(log: Log, page: readonly string[]): string {
  const processors = cpus();
  const lines = [
    describeRelease(),
    `System: ${type()} ${release()}, ${arch()}`,
    `Processor: ${processors.at(0)?.model.trim() ?? 'unknown'}, ${processors.length} threads`,
    `Memory: ${Math.round(totalmem() / 2 ** 30)} GB`,
    ...page,
    '',
    ...log.lastLines(LOG_LINES),
  ];
  return withoutHome(lines.join('\n'));
}

/** The home folder is named after its user. Stack traces give it as a URL. */
function withoutHome(text: string): string {
  const home = homedir();
  const slashed = home.replaceAll('\\', '/');
  if (slashed === '/') return text;
  return [home, slashed, encodeURI(slashed)].reduce((rest, form) => rest.replaceAll(form, '~'), text);
}
