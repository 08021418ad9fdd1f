import type { LucideIcon } from '@lucide/svelte';
import type { Component } from 'svelte';
import { printState, splitState } from '#shared/blocks/states.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { shortId } from '../../ui/format.ts';
import type { Hit } from '../../viewport/viewport-api.ts';
import { blockUnder } from './aim.ts';
import { Selection } from './selection.svelte.ts';
import type { Edit, Pointer, Tool } from './tool.ts';

/** What each file of a tool exports, for the list in `tools.ts`. */
export interface ToolSpec<Own extends Tool = Tool> {
  readonly id: string;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly shortcut?: string;
  /**
   * A `gesture` edits as the button is let go, and a `proposal` once it is confirmed. A `copy` is a proposal
   * that sends no block updates unless asked to, so that machines arrive as they were.
   */
  readonly edits?: 'gesture' | 'proposal' | 'copy';
  /** Its edit is nothing without block updates, so it has no switch for them. */
  readonly alwaysUpdates?: boolean;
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
  /** What the painting tools paint. It starts again from each block that is taken in hand. */
  pattern: string;
  /** Whether a gesture opens the schedule form, and does not edit at once. */
  later = $state(false);
  /** A proposal is being made. */
  busy = $state(false);
  private copiesUpdate = $state(false);
  private readonly specs: readonly ToolSpec[];
  private readonly tools: readonly Tool[];

  /** The first tool is the one that the others give way to. */
  constructor(editor: Editor, specs: readonly ToolSpec[]) {
    this.editor = editor;
    this.specs = specs;
    this.spec = $state.raw(specs[0]);
    this.pattern = $derived(withoutDefaults(editor.block, editor));
    this.selection = new Selection(editor);
    this.tools = specs.map(({ Machine }) => new Machine(this));
  }

  get tool(): Tool {
    return this.tools[this.specs.indexOf(this.spec)];
  }

  /** Whether the tool in hand sends block updates. */
  get updates(): boolean {
    return this.spec.edits === 'copy' ? this.copiesUpdate : this.editor.updates;
  }

  set updates(updates: boolean) {
    if (this.spec.edits === 'copy') this.copiesUpdate = updates;
    else this.editor.updates = updates;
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
    if (pointer.alt && this.spec.edits === 'gesture') this.pick(blockUnder(pointer));
    else this.tool.press?.(pointer);
  }

  pick(hit: Hit | undefined): void {
    if (!hit) return;
    this.editor.block = hit.state;
    // The block may be the one that was already in hand, with a pattern typed over it.
    this.pattern = withoutDefaults(hit.state, this.editor);
  }

  /** The middle of the view, which is the keyboard's pointer. */
  pointerAhead(): Pointer | undefined {
    const { viewport } = this.editor;
    if (!viewport) return undefined;
    const { left, top, width, height } = viewport.element.getBoundingClientRect();
    const [x, y] = [left + width / 2, top + height / 2];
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
    if (!proposal || proposal.problem || this.busy) return;
    this.busy = true;
    try {
      const edit = await proposal.edit();
      if (!edit) return;
      if (when === 'later') return this.schedule(edit);
      if ((await this.editor.perform(edit.operation)) === undefined) return;
      proposal.made?.();
      if (this.holds(tool)) this.putAway();
    } finally {
      this.busy = false;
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

  private schedule({ operation, label, pos }: Edit): void {
    this.editor.schedule({ task: { operation }, label, pos });
  }
}

function withoutDefaults(state: string, { catalog }: Editor): string {
  const { name, properties } = splitState(state);
  const defaults = catalog.complete(name, {});
  const chosen = Object.entries(properties).filter(([key, value]) => defaults[key] !== value);
  return shortId(printState(name, Object.fromEntries(chosen)));
}
