import { SvelteSet } from 'svelte/reactivity';
import type { Series, StepEdit, TimelineView, TrackRow } from '#shared/api/debugging/timeline.ts';
import type { Editor } from '../../../client/editor.svelte.ts';
import type { Axis } from '../axis.svelte.ts';
import { lastFiringOf } from './firings.ts';
import { snapMove } from './snapping.ts';

/** An edit that is shown before it is made. */
type Proposal = Extract<StepEdit, { type: 'shift' | 'stretch' }>;

/** The steps that are selected on the timeline, and what is being done to them. */
export class TrackEditor {
  /** Tokens. */
  readonly selected = new SvelteSet<string>();
  /** The groups whose tracks are hidden. */
  readonly folded = new SvelteSet<string>();
  proposal = $state.raw<Proposal>();
  /** The key of the row whose name is being typed. */
  renaming = $state<string>();
  /** Where the menu is open, in client coordinates, and on which track. */
  menuAt = $state.raw<{ readonly x: number; readonly y: number; readonly track?: TrackRow }>();
  private readonly editor: Editor;
  private readonly axis: Axis;
  private readonly view: () => TimelineView | undefined;
  /** The view that the proposal was made on. A newer one already shows it. */
  private sentFor = $state.raw<TimelineView>();

  constructor(editor: Editor, axis: Axis, view: () => TimelineView | undefined) {
    this.editor = editor;
    this.axis = axis;
    this.view = view;
  }

  get grid(): number {
    return this.editor.preferences.get('timeline.snap', 5);
  }

  set grid(ticks: number) {
    this.editor.preferences.set('timeline.snap', ticks);
  }

  get rows(): readonly TrackRow[] {
    return this.view()?.tracks ?? [];
  }

  /** Those that hold a selected step. */
  get selectedRows(): TrackRow[] {
    return this.rows.filter(({ steps }) => steps.some((token) => this.selected.has(token)));
  }

  isSelected(tokens: readonly string[]): boolean {
    return tokens.length > 0 && tokens.every((token) => this.selected.has(token));
  }

  select(tokens: readonly string[]): void {
    this.selected.clear();
    for (const token of tokens) this.selected.add(token);
  }

  /** What a click does. With Shift or Mod it adds them, or takes them out again. */
  pick(tokens: readonly string[], { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    if (!shiftKey && !ctrlKey && !metaKey) return this.select(tokens);
    const method = this.isSelected(tokens) ? 'delete' : 'add';
    for (const token of tokens) this.selected[method](token);
  }

  /** Keeps a selection that they are part of, so that all of it is acted on. */
  include(tokens: readonly string[]): void {
    if (!this.isSelected(tokens)) this.select(tokens);
  }

  openMenu(tokens: readonly string[], event: MouseEvent, track = this.rowOf(tokens)): void {
    event.preventDefault();
    this.include(tokens);
    if (tokens.length > 0 || track?.hasPlace) this.menuAt = { x: event.clientX, y: event.clientY, track };
  }

  /** As it would be once the proposal is made. */
  proposed(series: Series): Series {
    const { proposal } = this;
    const isMade = this.sentFor !== undefined && this.sentFor !== this.view();
    if (!proposal || isMade || !this.selected.has(series.token)) return series;
    if (proposal.type === 'stretch') return { ...series, interval: proposal.interval, cancelled: false };
    const { first, until } = series;
    return { ...series, first: first + proposal.by, until: until && until + proposal.by };
  }

  proposeShift(by: number): void {
    this.sentFor = undefined;
    const firsts = this.series(true).map(({ first }) => first);
    this.proposal = { type: 'shift', by: Math.max(by, 1 - Math.min(...firsts)) };
  }

  /** Adds to a shift that has not been sent yet. */
  nudge(ticks: number): void {
    const { proposal, sentFor } = this;
    this.proposeShift(ticks + (proposal?.type === 'shift' && !sentFor ? proposal.by : 0));
  }

  proposeInterval(interval: number): void {
    this.sentFor = undefined;
    this.proposal = { type: 'stretch', interval: Math.max(1, Math.round(interval)) };
  }

  /** How many ticks an edge moves when it is dragged by so many pixels. */
  snapped(edge: number, pixels: number): number {
    const { pixelsPerTick } = this.axis;
    const ends = this.series(false).flatMap((series) => [series.first, lastFiringOf(series)]);
    const magnets = [this.editor.status.tick, ...ends];
    return snapMove(edge, pixels / pixelsPerTick, { grid: this.grid, magnets, pixelsPerTick });
  }

  /** Makes the proposal, or drops it. */
  async settle(kept: boolean): Promise<void> {
    const { proposal, sentFor } = this;
    if (sentFor) return;
    const moves = this.series(true).some((series) => {
      const { first, interval } = this.proposed(series);
      return first !== series.first || interval !== series.interval;
    });
    this.sentFor = this.view();
    const isMade = kept && proposal && moves && (await this.edit(proposal));
    if (!isMade && this.proposal === proposal) this.proposal = undefined;
  }

  /** Says whether it was made. */
  async edit(edit: StepEdit, tokens: readonly string[] = [...this.selected]): Promise<boolean> {
    if (tokens.length === 0) return false;
    const copies = await this.editor.ask('timeline.edit', { tokens: [...tokens], edit });
    // What the user has selected since is what their next key is meant for.
    const isStillSelected = this.selected.size === tokens.length && this.isSelected(tokens);
    if (copies && isStillSelected && (edit.type === 'duplicate' || edit.type === 'delete'))
      this.select(copies);
    return copies !== undefined;
  }

  /** Puts the selection in a new group, and offers to name that. */
  async group(): Promise<void> {
    const taken = this.rows.map(({ group }) => group);
    let number = 1;
    while (taken.includes(`Group ${number}`)) number++;
    const name = `Group ${number}`;
    if (await this.edit({ type: 'group', name })) this.renaming = `group ${name}`;
  }

  private rowOf([token]: readonly string[]): TrackRow | undefined {
    return this.rows.findLast(({ steps }) => steps.includes(token));
  }

  private series(selected: boolean): Series[] {
    return this.rows
      .flatMap(({ series }) => series)
      .filter(({ token }) => this.selected.has(token) === selected);
  }
}
