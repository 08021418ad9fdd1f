import type { SentEvent } from './sent-events.ts';

interface Times {
  readonly fadeIn: number;
  readonly stay: number;
  readonly fadeOut: number;
}

/** The data of the events `title`, `title.times` and `title.clear`. */
export type TitleData = Times & { readonly place?: string; readonly json?: string; readonly action?: string };

interface Title {
  /** As JSON. */
  readonly text: string;
  readonly subtitle: string | undefined;
  readonly opacity: number;
}

const USUAL_TIMES: Times = { fadeIn: 10, stay: 70, fadeOut: 20 };

/** Plays the events as a client would. A subtitle waits for a title, and goes when that one does. */
export function titleAt(now: number, events: readonly SentEvent<TitleData>[]): Title | undefined {
  let times = USUAL_TIMES;
  let shown: { readonly text: string; readonly since: number } | undefined;
  let subtitle: string | undefined;
  const length = (): number => times.fadeIn + times.stay + times.fadeOut;
  const hasExpired = (tick: number): boolean => shown !== undefined && tick - shown.since >= length();

  for (const { tick, event, data } of events) {
    if (hasExpired(tick) || event.type === 'title.clear') shown = subtitle = undefined;
    if (data.action === 'reset') times = USUAL_TIMES;
    else if (data.place === 'subtitle') subtitle = data.json;
    else if (data.place === 'title') shown = { text: data.json ?? '""', since: tick };
    // New times begin the title that is showing again.
    else if (event.type === 'title.times') [times, shown] = [data, shown && { ...shown, since: tick }];
  }
  if (!shown || hasExpired(now)) return undefined;
  // A tick is shown as at its end, so that a title is seen in the tick that sent it.
  const age = now - shown.since;
  const opacity = Math.min(1, (age + 1) / times.fadeIn, (length() - age) / times.fadeOut);
  return { text: shown.text, subtitle, opacity };
}
