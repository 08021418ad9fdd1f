import { Batch } from './batch.ts';
import type { RecordCursor } from './cursor.ts';
import type { NetChanges } from './record-kind.ts';

/** Sums up many records as one batch that keeps, for each thing changed, only its first and last value. */
export class NetEffect {
  private readonly sums = new Map<new () => NetChanges, NetChanges>();
  private readonly byKind: (NetChanges | undefined)[] = [];

  /** About how many things it changes. */
  get size(): number {
    return this.sums.values().reduce((size, sum) => size + sum.size, 0);
  }

  add(record: RecordCursor): void {
    while (record.next()) {
      const { id, change } = record.kind;
      if (change) (this.byKind[id] ??= this.sumFor(change.Net)).add(record);
    }
  }

  toBatch(): Batch {
    const batch = new Batch(0, this.size);
    for (const sum of this.sums.values()) sum.writeTo(batch);
    return batch;
  }

  private sumFor(Net: new () => NetChanges): NetChanges {
    let sum = this.sums.get(Net);
    if (!sum) this.sums.set(Net, (sum = new Net()));
    return sum;
  }
}
