import type { Params } from '#shared/api/contract.ts';
import type { FigureUpdate } from '#shared/api/figures.ts';
import type { Client } from '../../client/client.ts';

type Area = Omit<Params<'view.figures'>, 'known'>;

/** Asks how the figures in an area have changed, with one request at a time, so a slow window skips states. */
export class Feed {
  private readonly client: Client;
  private readonly receive: (update: FigureUpdate, dimension: string) => void;
  private area: Area | undefined;
  private known = 0;
  private stale = false;
  private asking = false;

  constructor(client: Client, receive: (update: FigureUpdate, dimension: string) => void) {
    this.client = client;
    this.receive = receive;
  }

  /** Returns whether the area has changed. With none, it stops asking. */
  watch(area: Area | undefined): boolean {
    const isOther = JSON.stringify(area) !== JSON.stringify(this.area);
    this.area = area;
    return isOther;
  }

  /** The call that finds it idle resolves once it has caught up, and any other at once. */
  async refresh(): Promise<void> {
    this.stale = true;
    if (this.asking) return;
    this.asking = true;
    try {
      while (this.stale && this.area) await this.ask(this.area);
    } finally {
      this.asking = false;
    }
  }

  private async ask(area: Area): Promise<void> {
    const { known } = this;
    this.stale = false;
    // If the answer is lost, the next request is for everything.
    this.known = 0;
    const update = await this.client.request('view.figures', { ...area, known });
    this.known = update.serial;
    this.stale ||= update.more;
    this.receive(update, area.dimension);
  }
}
