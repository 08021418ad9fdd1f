import { MAX_REQUEST_BYTES } from '#shared/api/wire.ts';
import type { ScriptCommand } from '../formats/text.ts';

export interface QueuedLine extends ScriptCommand {
  /** The script that it is from, for error messages. */
  readonly origin: string;
}

const MAX_LINES = 4000;
const MAX_CHARACTERS = MAX_REQUEST_BYTES / 4;

/** Reads ahead of the project by a bounded amount, so that what has arrived can be committed together. */
export class ScriptQueue {
  private readonly lines: QueuedLine[] = [];
  private characters = 0;
  private ended = false;
  private failure: { readonly error: unknown } | undefined;
  private change = Promise.withResolvers<undefined>();

  constructor(source: AsyncIterable<QueuedLine>) {
    void this.read(source);
  }

  /** Waits for at least one line. There are none once the script is over. */
  async peek(): Promise<readonly QueuedLine[]> {
    while (this.lines.length === 0 && !this.ended) await this.change.promise;
    // Lines that came in the same read are only a few promises behind.
    await new Promise(setImmediate);
    if (this.lines.length === 0 && this.failure) throw this.failure.error;
    return this.lines.slice();
  }

  drop(count: number): void {
    for (const { text } of this.lines.splice(0, count)) this.characters -= text.length;
    this.announce();
  }

  private async read(source: AsyncIterable<QueuedLine>): Promise<void> {
    try {
      for await (const line of source) {
        this.lines.push(line);
        this.characters += line.text.length;
        if (this.lines.length === 1) this.announce();
        while (this.lines.length >= MAX_LINES || this.characters >= MAX_CHARACTERS) await this.change.promise;
      }
    } catch (error) {
      this.failure = { error };
    }
    this.ended = true;
    this.announce();
  }

  private announce(): void {
    this.change.resolve(undefined);
    this.change = Promise.withResolvers();
  }
}
