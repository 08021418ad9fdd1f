import { Cancelled } from '#shared/errors.ts';
import { nextRows, type LazyList } from '../../project/console/long-lists.ts';
import type { Client } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';

export const PAGE_ROWS = 2000;
const MAX_UNTAKEN_PAGES = 4;
/** How soon a cancel is noticed while the client is not reading. */
const PATIENCE_MS = 100;

/** Sends a long list at the pace of its reader. That is part of an action, so the world stands still meanwhile. */
export class RowSender {
  private readonly workspace: Workspace;
  private untaken = 0;
  private wake = (): void => {};

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  async send(client: Client, first: unknown[], { rows, key }: LazyList): Promise<void> {
    this.untaken = 0;
    for (let page = first; page.length > 0; page = nextRows(rows, PAGE_ROWS)) {
      this.untaken++;
      client.push({
        type: 'rows',
        payload: { key, lines: page.map((row) => JSON.stringify(row)).join('\n') },
      });
      while (this.untaken >= MAX_UNTAKEN_PAGES) await this.waitFor(client);
    }
  }

  taken(): void {
    this.untaken = Math.max(0, this.untaken - 1);
    this.wake();
  }

  private async waitFor(client: Client): Promise<void> {
    const { promise, resolve } = Promise.withResolvers<undefined>();
    this.wake = () => resolve(undefined);
    const timer = setTimeout(this.wake, PATIENCE_MS);
    await promise;
    clearTimeout(timer);
    if (!this.workspace.clients.has(client)) throw new Cancelled();
    this.workspace.jobs.reportProgress(0, 0);
  }
}
