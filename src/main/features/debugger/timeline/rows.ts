import type { Series, Track, TrackRow } from '#shared/api/debugging/timeline.ts';
import { LOOP_ACTION } from '#shared/api/sequences.ts';
import { placeOf } from '#shared/schedule-place.ts';
import { joinTrackName, plainTitle, splitTrackName } from '#shared/track-names.ts';
import type { World } from '../../../engine/world/world.ts';
import { taskOf } from '../../scheduling/tasks.ts';
import { LOOP_LABEL } from '../../sequences/player.ts';
import type { TickWindow } from '../past/time-points.ts';
import type { Lane } from './lanes.ts';
import { endOf, type TimelineSteps } from './steps.ts';
import { trackOf } from './view.ts';

/** A row of the window's list, before its series are worked out. */
interface Entry {
  readonly group: string | null;
  readonly isHeading: boolean;
  readonly lanes: readonly Lane[];
}

export interface RowFilter {
  readonly search?: string;
  readonly folded?: readonly string[];
}

function isLoop({ latest }: Lane): boolean {
  return latest.action === LOOP_ACTION;
}

/** A loop's schedule has the name of its sequence. */
function nameOf(lane: Lane): string {
  return isLoop(lane) ? joinTrackName(lane.latest.name, LOOP_LABEL) : lane.latest.name;
}

/** Lays lanes out as the window shows them: under plain names, in their groups, and with their steps marked. */
export class TrackRows {
  private readonly world: World;
  private readonly steps: TimelineSteps;

  constructor(world: World, steps: TimelineSteps) {
    this.world = world;
    this.steps = steps;
  }

  list(lanes: readonly Lane[], { search = '', folded = [] }: RowFilter): Entry[] {
    const words = search.trim().toLowerCase();
    const listed = lanes.filter(
      (lane) => !this.isDead(lane) && (!words || this.titleOf(lane).toLowerCase().includes(words)),
    );
    const groups = Map.groupBy(listed, (lane) => splitTrackName(nameOf(lane)).group ?? lane);
    return [...groups].flatMap(([group, members]): Entry[] => {
      if (typeof group !== 'string') return [{ group: null, isHeading: false, lanes: members }];
      const shown = folded.includes(group) ? [] : members;
      return [
        { group, isHeading: true, lanes: members },
        ...shown.map((lane) => ({ group, isHeading: false, lanes: [lane] })),
      ];
    });
  }

  rowOf({ group, isHeading, lanes }: Entry, window: TickWindow): TrackRow {
    const marked = lanes.map((lane) => ({
      ...lane,
      series: lane.series.map((each) => this.mark(each)),
    }));
    const tracks: Track[] = marked.map((lane) => trackOf(lane, this.world, window));
    const steps = marked.flatMap(({ series }) => series).filter(({ editable }) => editable);
    return {
      ...tracks[0],
      ...(isHeading ? { key: `group ${group}`, label: group ?? '' } : { label: this.titleOf(lanes[0]) }),
      series: tracks.flatMap(({ series }) => series),
      group,
      isHeading,
      hasPlace: placeOf({ pos: tracks[0].pos, task: taskOf(lanes[0].latest) }) !== undefined,
      steps: [...new Set(steps.map(({ token }) => token))],
      muted: steps.length > 0 && steps.every(({ muted }) => muted),
    };
  }

  /** A muted step is shown as it would fire. */
  private mark(series: Series): Series {
    const step = this.steps.get(series.token);
    if (!step) return series;
    const { token, plan } = step;
    if (!plan.muted) return { ...series, token, editable: true };
    const { until, firings } = endOf(step);
    return {
      token,
      since: series.since,
      first: plan.due,
      interval: plan.interval,
      firings: firings === Infinity ? null : firings,
      until,
      cancelled: until !== undefined,
      editable: true,
      muted: true,
    };
  }

  /** Whether every schedule on it was cancelled in the tick that made it. */
  private isDead({ series }: Lane): boolean {
    return series.every(({ token, since, until }) => until === since && !this.steps.get(token)?.plan.muted);
  }

  private titleOf(lane: Lane): string {
    const { latest } = lane;
    return nameOf(lane) || plainTitle(taskOf(latest), this.world.scheduler.describe(latest));
  }
}
