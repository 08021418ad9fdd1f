import type { Comparison } from '#shared/api/debugging/branches.ts';
import type { BreakpointHit } from '#shared/api/debugging/breakpoints.ts';
import type { EventFilter } from '#shared/api/debugging/events.ts';
import type { StateKind, StateSubject } from '#shared/api/debugging/state.ts';
import type { FunctionLine } from '#shared/api/debugging/lines.ts';
import type { Pos } from '#shared/geometry.ts';
import { wordPos } from '#shared/wording.ts';
import { getEditor, type Editor, type Somewhere } from '../../client/editor.svelte.ts';
import { oncePer } from '../../client/once-per.ts';
import { Code } from '../functions/code.svelte.ts';
import { Axis } from './axis.svelte.ts';

type DebugView = 'steps' | 'why' | 'breakpoints';
type WhySubject = { readonly dimension: string; readonly pos: Pos } | { readonly state: StateSubject };

/** What the debugger's panels share in one window, and what outlasts a change of tab. */
export class Debugging {
  readonly axis = new Axis();
  view = $state<DebugView>('steps');
  /** It keeps its moment, so that following the chain's links does not change the chain. */
  question = $state.raw<{
    readonly about: WhySubject;
    readonly title: string;
    readonly until: number;
    readonly tick: number;
  }>();
  /** Whether the camera goes to each step's block. */
  followsSteps = $state(false);
  hit = $state.raw<BreakpointHit>();
  eventFilter = $state.raw<EventFilter>({
    hiddenTypes: ['step.blockTick', 'step.fluidTick', 'step.blockEvent'],
    hideMoves: true,
  });
  readonly stateFilter = $state({
    kind: 'score' as StateKind,
    search: '',
    changedOnly: false,
    toggled: [] as string[],
  });
  /** The position that the event list is held at. */
  eventsHeldAt = $state<number>();
  /** The ticks of up to two cursors among the waveforms. */
  cursors = $state.raw<readonly number[]>([]);
  comparison = $state.raw<Comparison>();
  private readonly editor: Editor;
  private scrubTarget = $state<number>();

  constructor(editor: Editor) {
    this.editor = editor;
    if (editor.status.lastTick > this.axis.to) this.axis.fit(editor.status.lastTick);
  }

  /** While scrubbing it is under the pointer, however far behind the world may be. */
  get playhead(): number {
    return this.scrubTarget ?? this.editor.status.tick;
  }

  /** Never asks twice at once, so a slow project skips ticks and does not fall behind. */
  async scrubTo(tick: number): Promise<void> {
    const isUnderWay = this.scrubTarget !== undefined;
    this.scrubTarget = tick;
    if (isUnderWay) return;
    // Not awaited, or an edit made just after the jump would be sent before it, and land on the old tick.
    void this.pause();
    for (let reached; reached !== this.scrubTarget;) {
      reached = await this.editor.ask('history.goTo', { tick: this.scrubTarget });
      if (reached === undefined) break;
    }
    this.scrubTarget = undefined;
  }

  async pause(): Promise<void> {
    if (this.editor.status.playing) await this.editor.ask('clock.pause', {});
  }

  /** Takes the playhead to the line or else the step that made a record, and the camera to where it happened. */
  async visit(happening: Somewhere & Partial<FunctionLine> & { readonly record?: number }): Promise<void> {
    const { record, function: id, line } = happening;
    this.editor.lookAt(happening);
    if (record === undefined) return;
    if (id && line && (await Code.of(this.editor).stopBefore(record, { function: id, line }))) return;
    await this.editor.ask('steps.goTo', { record });
  }

  show(view: DebugView): void {
    this.view = view;
    this.editor.showPanel('debug');
  }

  askWhy(pos: Pos): void {
    this.askWhyOf({ dimension: this.editor.dimension, pos }, wordPos(pos));
  }

  askWhyOf(about: WhySubject, title: string): void {
    const { position, tick } = this.editor.status;
    this.question = { about, title, until: position, tick };
    this.show('why');
  }

  async probe(pos: Pos, property?: string): Promise<void> {
    const id = await this.editor.ask('signals.add', { dimension: this.editor.dimension, pos, property });
    if (id !== undefined) this.editor.showPanel('signals');
  }
}

const debuggingOf = oncePer((editor: Editor) => new Debugging(editor));

export function getDebugging(): Debugging {
  return debuggingOf(getEditor());
}
