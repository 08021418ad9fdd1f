import type { FrameEvent, OverlayEvent, ProjectEvent } from 'tickstone';
import { PlainEvent, VerdictEvent } from '#shared/events/kinds.ts';
import { Listeners } from '#shared/listeners.ts';

/** What happens in one window. */
export class WindowEvents {
  readonly projectJoin = new PlainEvent<ProjectEvent>();
  readonly projectLeave = new PlainEvent<ProjectEvent>();
  readonly beforeFrame = new PlainEvent<FrameEvent>();
  readonly afterFrame = new PlainEvent<FrameEvent>();
  readonly drawOverlay = new VerdictEvent<OverlayEvent>();
  /** Asks the viewport for a frame, since it draws only when something has changed. */
  readonly redraw = new Listeners();

  /** Whether the named overlay is to be drawn in this frame. */
  permitsOverlay(overlay: string): boolean {
    return !this.drawOverlay.hasListeners || !this.drawOverlay.trigger({ overlay }).isCancelled;
  }
}
