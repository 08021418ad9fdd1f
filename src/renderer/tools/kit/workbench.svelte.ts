import type { LucideIcon } from '@lucide/svelte';
import type { Component } from 'svelte';
import type { Region } from '#shared/geometry.ts';
import type { EditorAction } from '../../client/actions.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { blockUnder } from './aim.ts';
import { onlyBlockOf, patternOf } from './held.ts';
import { Selection } from './selection.svelte.ts';
import type { Edit, Pointer, Proposal, Tool } from './tool.ts';

/** What each file of a tool exports, for the list in `tools.ts`. */
export interface ToolSpec<Own extends Tool = Tool> {
  readonly id: string;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly shortcut?: string;
  /** Other words that the command palette finds it by. */
  readonly keywords?: string;
  /**
   * A `gesture` edits as the button is let go, and a `proposal` once it is confirmed. A `copy` is a proposal
   * that sends no block updates unless asked to, so that machines arrive as they were.
   */
  readonly edits?: 'gesture' | 'proposal' | 'copy';
  /** It sends no block updates unless asked to, like a `copy`. */
  readonly quiet?: boolean;
  /** Block updates are not a choice in its edit, so it has no switch for them. */
  readonly noUpdatesSwitch?: boolean;
  /** Made while a component starts, so a tool may have effects. */
  readonly Machine: new (bench: Workbench) => Own;
  readonly options?: Component<{ tool: NoInfer<Own>; bench: Workbench }>;
}

/** Ties a tool to the component of its options, and then forgets its type. */
export function defineTool<Own extends Tool>(spec: ToolSpec<Own>): ToolSpec {
  return spec as unknown as ToolSpec;
}

/** The tool in hand, and what all the tools share. Make it while a component starts. */
export class Workbench {
  readonly editor: Editor;
  readonly selection: Selection;
  spec: ToolSpec;
  /** Undefined while it is outside the view. */
  pointer = $state.raw<Pointer>();
  /** Whether the left button is down in the view. */
  isPressed = false;
  /** What the painting tools paint. It starts again from each block that is taken in hand. */
  pattern: string;
  /** Whether a gesture opens the schedule form, and does not edit at once. */
  later = $state(false);
  /** The tool and the selection of the latest proposal that is being made. */
  private making = $state.raw<{ readonly tool: Tool; readonly region: Region }>();
  private quietToolsUpdate = $state(false);
  private readonly specs: readonly ToolSpec[];
  private readonly tools: readonly Tool[];

  /** The first tool is the one that the others give way to. */
  constructor(editor: Editor, specs: readonly ToolSpec[]) {
    this.editor = editor;
    this.specs = specs;
    this.spec = $state.raw(specs[0]);
    this.pattern = $derived(patternOf(editor.block, editor.catalog));
    this.selection = new Selection(editor);
    this.tools = specs.map(({ Machine }) => new Machine(this));
  }

  get tool(): Tool {
    return this.tools[this.specs.indexOf(this.spec)];
  }

  /** Whether the proposal on show is being made. Another need not wait for it. */
  get busy(): boolean {
    return this.making?.tool === this.tool && this.making.region === this.selection.region;
  }

  /** Whether the tool in hand sends block updates. */
  get updates(): boolean {
    return this.isQuiet ? this.quietToolsUpdate : this.editor.updates;
  }

  set updates(updates: boolean) {
    if (this.isQuiet) this.quietToolsUpdate = updates;
    else this.editor.updates = updates;
  }

  /** The pattern, where the tool in hand paints one that no slot of the hotbar can show. */
  get mix(): string | undefined {
    const { pattern, editor } = this;
    return this.tool.painter && onlyBlockOf(pattern, editor.catalog) !== editor.block
      ? pattern.trim()
      : undefined;
  }

  /** Every tool's own actions, each once, so that they can be found and rebound. Only those in hand can run. */
  get ownActions(): EditorAction[] {
    const waiting = this.tools.flatMap(({ actions = [] }, index) =>
      actions.map((action) => ({
        whyNot: `Take the ${this.specs[index].label} tool first`,
        ...action,
        enabled: () => false,
      })),
    );
    const all = [...waiting, ...(this.tool.actions ?? [])];
    return all.filter((action) => all.findLast(({ id }) => id === action.id) === action);
  }

  /** For tools that ask the project things, and should not while they are put away. */
  holds(tool: Tool): boolean {
    return this.tool === tool;
  }

  take(id: string): void {
    this.tool.cancel();
    this.spec = this.specs.find((spec) => spec.id === id) ?? this.specs[0];
    this.tool.enter?.();
  }

  track(pointer: Pointer): Pointer {
    this.pointer = pointer;
    this.tool.move?.(pointer);
    return pointer;
  }

  press(pointer: Pointer): void {
    const isGesture = this.spec.edits === 'gesture';
    if (isGesture && pointer.alt) this.pick(pointer);
    else if (isGesture && !pointer.hit) this.editor.tell('There is nothing under the pointer to work on.');
    else this.tool.press?.(pointer);
  }

  pick(pointer: Pointer): void {
    const hit = blockUnder(pointer);
    if (!hit) this.editor.tell('There is no block under the pointer to pick.');
    else if (this.tool.pick) this.tool.pick(hit);
    else this.hold(hit.state);
  }

  hold(state: string): void {
    this.editor.block = state;
    // The block may be the one that was already in hand, with a pattern typed over it.
    this.pattern = patternOf(state, this.editor.catalog);
  }

  /** A typed pattern that is just one block takes that in hand, so that the hotbar and the other tools agree. */
  holdPattern(typed: string): void {
    this.editor.block = onlyBlockOf(typed, this.editor.catalog) ?? this.editor.block;
    this.pattern = typed;
  }

  /** The middle of the view, which is the keyboard's pointer. */
  pointerAhead(): Pointer | undefined {
    const { viewport } = this.editor;
    if (!viewport) return undefined;
    const [x, y] = viewport.middle;
    return { x, y, hit: viewport.pick(x, y), shift: false, alt: false };
  }

  /** Ends a gesture. `made` is given the edit's result, unless it is refused or scheduled. */
  commit(edit: Edit, made?: (result: unknown) => void): void {
    if (this.later) this.schedule(edit);
    else void this.editor.perform(edit.operation).then((result) => result !== undefined && made?.(result));
  }

  /** Makes the proposed edit and puts the tool away. If it is refused, the tool stays as it is. */
  async confirm(when: 'now' | 'later'): Promise<void> {
    const { tool } = this;
    const { proposal } = tool;
    if (!proposal || this.busy) return;
    if (proposal.problem) return this.editor.tell(proposal.problem);
    const { editor, selection } = this;
    const { dimension } = editor;
    const making = (this.making = { tool, region: selection.region });
    try {
      if (when === 'later') {
        const edit = await proposal.edit();
        return edit && this.schedule(edit);
      }
      const isMade = await this.make(proposal);
      // A user who has gone on to something else keeps it.
      if (!isMade || selection.region !== making.region || editor.dimension !== dimension) return;
      proposal.made?.();
      if (this.holds(tool) && !this.isPressed) this.putAway();
    } finally {
      if (this.making === making) this.making = undefined;
    }
  }

  /** Backs out by one step: of the gesture, then of the tool, then of the selection. */
  escape(): void {
    if (this.tool.cancel()) return;
    if (this.spec !== this.specs[0]) this.putAway();
    else this.selection.clear();
  }

  putAway(): void {
    this.take(this.specs[0].id);
  }

  private get isQuiet(): boolean {
    return this.spec.quiet ?? this.spec.edits === 'copy';
  }

  private async make(proposal: Proposal): Promise<boolean> {
    if (proposal.make) return proposal.make();
    const edit = await proposal.edit();
    return edit !== undefined && (await this.editor.perform(edit.operation)) !== undefined;
  }

  private schedule({ operation, label, pos }: Edit): void {
    this.editor.schedule({ task: { operation }, label, pos });
  }
}
