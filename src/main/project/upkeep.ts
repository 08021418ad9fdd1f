import { DamagedProject } from '../store/checksum.ts';
import { StorageFailure } from '../store/database.ts';
import type { Sql } from '../store/sql.ts';

const DELAY_MS = 2000;
/** As much as is moved in one go while the project is open, which keeps each pause short. */
const SHRINK_BYTES = 32 * 2 ** 20;

/** Soon after a change, makes the project's file whole without its log, and no larger than it need be. */
export class Upkeep {
  private readonly sql: Sql;
  private readonly isPlaying: () => boolean;
  private timer: NodeJS.Timeout | undefined;

  constructor(sql: Sql, isPlaying: () => boolean) {
    this.sql = sql;
    this.isPlaying = isPlaying;
  }

  /** Call it after each action. */
  schedule(): void {
    this.timer ??= setTimeout(() => this.run(), DELAY_MS).unref();
  }

  /** Call it just before the file is closed, which checkpoints by itself. */
  finish(): void {
    clearTimeout(this.timer);
    if (!this.sql.hasWrites) attempt(() => this.sql.shrink());
  }

  private run(): void {
    this.timer = undefined;
    if (!this.sql.isOpen) return;
    if (this.sql.hasWrites) return this.schedule();
    attempt(() => {
      // While the clock runs, free pages are about to be used again.
      if (this.isPlaying() || this.sql.shrink(SHRINK_BYTES)) this.schedule();
      this.sql.checkpoint();
    });
  }
}

/** Nothing is lost if the disk refuses, and the next action will say what is wrong with it. */
function attempt(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof StorageFailure || error instanceof DamagedProject)) throw error;
  }
}
