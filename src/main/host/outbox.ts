import type { Push } from '#shared/api/contract.ts';

/** Resolves once the client has taken the push. */
export type Deliver = (push: Push) => Promise<void>;

export const MAX_UNTAKEN = 64;
export const MAX_HELD = 256;

/** Pushes on their way to one client. While it lags they are merged, so a slow one costs bounded memory. */
export class Outbox {
  private readonly deliver: Deliver;
  private held: Push[] = [];
  private untaken = 0;

  constructor(deliver: Deliver) {
    this.deliver = deliver;
  }

  readonly send = (push: Push): void => {
    if (this.untaken >= MAX_UNTAKEN) return this.hold(push);
    this.untaken++;
    void this.deliver(push).then(() => {
      this.untaken--;
      const next = this.held.shift();
      if (next) this.send(next);
    });
  };

  private hold(push: Push): void {
    const earlier = isState(push) ? this.held.find(({ type }) => type === push.type) : undefined;
    const dropped = earlier ?? (this.held.length >= MAX_HELD && this.held.find((held) => !isState(held)));
    this.held = this.held.filter((held) => held !== dropped);
    if (push.type === 'changed' && earlier?.type === 'changed') {
      const topics = [...new Set([...earlier.payload.topics, ...push.payload.topics])];
      this.held.push({ type: 'changed', payload: { ...push.payload, topics } });
    } else this.held.push(push);
  }
}

/** Of these, the latest says all that a client needs. */
function isState({ type }: Push): boolean {
  return type === 'changed' || type === 'job' || type === 'app';
}
