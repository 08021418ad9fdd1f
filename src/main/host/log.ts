import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import electronLog from 'electron-log/node.js';
import type { ErrorData } from '#shared/errors.ts';

const MAX_ENTRY_LENGTH = 4000;

/** What the editor has done and what has gone wrong. It stays on this machine. */
export class Log {
  readonly folder: string;
  private readonly logger;
  private lastFailure = '';

  constructor(userFolder: string) {
    this.folder = join(userFolder, 'logs');
    this.logger = electronLog.create({ logId: this.folder });
    this.logger.transports.console.level = false;
    this.logger.transports.file.resolvePathFn = () => join(this.folder, 'tickstone.log');
  }

  readonly info = (...what: unknown[]): void => this.logger.info(...what);
  readonly warn = (...what: unknown[]): void => this.logger.warn(...what);
  readonly error = (...what: unknown[]): void => this.logger.error(...what);

  /** Notes a failed request. A panel may ask again at every tick, so a repeat is left out. */
  failure(method: unknown, { message, stack, cancelled }: ErrorData): void {
    const name = typeof method === 'string' ? method : 'A request';
    const text = `${name} failed: ${stack ?? message}`.slice(0, MAX_ENTRY_LENGTH);
    if (cancelled || text === this.lastFailure) return;
    this.lastFailure = text;
    if (stack) this.error(text);
    else this.warn(text);
  }

  /** A log that passes a megabyte is set aside, so the last lines may lie in two files. */
  lastLines(count: number): string[] {
    return ['tickstone.old.log', 'tickstone.log'].flatMap((name) => this.linesIn(name)).slice(-count);
  }

  private linesIn(name: string): string[] {
    try {
      return readFileSync(join(this.folder, name), 'utf8').split(/\r?\n/).filter(Boolean);
    } catch {
      return [];
    }
  }
}
