import type { Documents } from '../../engine/world/documents.ts';
import type { GameRules } from './game-rules.ts';
import { NumbersDocument } from './numbers-document.ts';
import type { GameTime } from './time.ts';

const KINDS = ['clear', 'rain', 'thunder'] as const;
export type WeatherKind = (typeof KINDS)[number];

/** The weather that was last set. Once its time is up the sky clears, and no new storm comes by chance. */
export class Weather {
  private readonly stored: NumbersDocument<'kind' | 'duration' | 'setAt'>;
  private readonly time: GameTime;
  private readonly rules: GameRules;

  constructor(settings: Documents, time: GameTime, rules: GameRules) {
    this.stored = new NumbersDocument(settings, 'weather', { kind: 0, duration: 0, setAt: 0 });
    this.time = time;
    this.rules = rules;
    rules.changing.add((rule) => {
      if (rule === 'advance_weather' && this.stored.get('duration') > 0) this.set(this.kind, this.ticksLeft);
    });
  }

  get kind(): WeatherKind {
    return this.ticksLeft > 0 ? KINDS[this.stored.get('kind')] : 'clear';
  }

  get ticksLeft(): number {
    const passed = this.rules.isOn('advance_weather') ? this.time.elapsed - this.stored.get('setAt') : 0;
    return Math.max(0, this.stored.get('duration') - passed);
  }

  set(kind: WeatherKind, duration: number): void {
    this.stored.set({ kind: KINDS.indexOf(kind), duration, setAt: this.time.elapsed });
  }
}
