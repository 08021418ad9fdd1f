import type { Params } from '#shared/api/contract.ts';
import type { FigureUpdate } from '#shared/api/figures.ts';
import type { Client } from '../../client/client.ts';

type Area = Omit<Params<'view.figures'>, 'known'>;

/** Asks how the figures in an area have changed, with one request at a time, so a slow window skips states. */
export class Feed {
  private readonly client: Client;
  private readonly receive: (update: FigureUpdate) => void;
  private area: Area | undefined;
  private known = 0;
  private stale = false;
  private asking: Promise<void> | undefined;

  constructor(client: Client, receive: (update: FigureUpdate) => void) {
    this.client = client;
    this.receive = receive;
  }

  /** Says whether it is another area than before. Undefined stops it. */
  watch(area: Area | undefined): boolean {
    const isOther = JSON.stringify(area) !== JSON.stringify(this.area);
    this.area = area;
    return isOther;
  }

  /** Resolves once it has caught up. */
  refresh(): Promise<void> {
    this.stale = true;
    return (this.asking ??= this.catchUp().finally(() => (this.asking = undefined)));
  }

  private async catchUp(): Promise<void> {
    while (this.stale && this.area) {
      const { known } = this;
      this.stale = false;
      // If the answer is lost, the next request is for everything.
      this.known = 0;
      const update = await this.client.request('view.figures', { ...this.area, known });
      this.known = update.serial;
      this.stale ||= update.more;
      this.receive(update);
    }
  }
}
