import type { TickCost } from '#shared/api/debugging/profile.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Workspace } from '../../../project/workspace.ts';

/** An hour of the game. */
const KEPT_TICKS = 72_000;

interface Entry {
  /** Tells this run of the tick from another. */
  readonly serial: number;
  /** Where the recording stood in it, which tells whether the tick is on the current branch. */
  readonly position: RecordNumber;
  readonly tip: number | null;
  commands: number;
  shareOfLimit: number;
}

/** What the ticks that have run since the project was opened have cost. It is no part of history. */
export class TickCosts {
  private readonly workspace: Workspace;
  private readonly entries = new Map<number, Entry>();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** Call it as each run of commands ends. */
  add(commands: number, limit: number): void {
    const { tick, tickSerial: serial, phases } = this.workspace.world;
    if (!phases.isRunning) return;
    let entry = this.entries.get(tick);
    if (entry?.serial !== serial) {
      const { recording, position } = this.workspace.history.playhead;
      entry = { serial, position, tip: recording.tipAt(position), commands: 0, shareOfLimit: 0 };
      if (this.entries.size >= KEPT_TICKS) this.forgetOldestHalf();
      this.entries.set(tick, entry);
    }
    entry.commands += commands;
    entry.shareOfLimit = Math.max(entry.shareOfLimit, commands / limit);
  }

  /** The costliest tick in every `resolution`, with the largest share of the limit among them. */
  between(from: number, to: number, resolution: number): TickCost[] {
    const { recording, endTick } = this.workspace.history.playhead;
    const peaks = new Map<number, TickCost>();
    for (const [tick, { position, tip, commands, shareOfLimit }] of this.entries) {
      if (tick < from || tick > Math.min(to, endTick)) continue;
      if (position > recording.length || recording.tipAt(position) !== tip) continue;
      const key = Math.floor(tick / resolution);
      const peak = peaks.get(key);
      const costlier = peak && peak.commands >= commands ? peak : { tick, commands };
      peaks.set(key, { ...costlier, shareOfLimit: Math.max(shareOfLimit, peak?.shareOfLimit ?? 0) });
    }
    return [...peaks.values()].sort((a, b) => a.tick - b.tick);
  }

  private forgetOldestHalf(): void {
    for (const tick of [...this.entries.keys()].slice(0, KEPT_TICKS / 2)) this.entries.delete(tick);
  }
}
