import type { Operation } from '#shared/api/operations.ts';
import { boundsOf, cellsIn, mapPos } from '#shared/editing/region.ts';
import type { Pos, Region } from '#shared/geometry.ts';
import type { Timing } from '#shared/timing.ts';
import type { Editor, ScheduleDraft } from '../../client/editor.svelte.ts';
import { shortId } from '../../ui/format.ts';
import {
  countedFrom,
  fieldsOf,
  regionOf,
  taskOf,
  timingOf,
  USUAL_WHEN,
  whenOf,
  type What,
  type When,
} from './plan.ts';
import { presentView } from './present-view.ts';

const forms = new WeakMap<ScheduleDraft, FilledForm>();

/** What the user has made of a draft. It is kept while they look at another panel. */
export class FilledForm {
  what: What;
  when: When;
  name: string;
  /** The action that it began with, and what to call that where no list names it. */
  readonly given: { readonly value: string; readonly label: string };
  readonly token: string | undefined;
  /** Whether its times are ticks of the clock, as they are for a step that has begun, and not delays from now. */
  readonly isAbsolute: boolean;
  private readonly editor: Editor;
  private readonly isStep: boolean;
  private readonly pos: Pos | undefined;
  private readonly firstWhen: When;

  static of(editor: Editor, draft: ScheduleDraft): FilledForm {
    const form = forms.get(draft) ?? new FilledForm(editor, draft);
    forms.set(draft, form);
    return form;
  }

  private constructor(editor: Editor, draft: ScheduleDraft) {
    const { existing, task = existing?.task, label = existing?.description, pos = existing?.pos } = draft;
    this.editor = editor;
    this.pos = pos;
    this.token = existing?.token;
    this.isStep = draft.isStep ?? false;
    this.isAbsolute = this.isStep && existing !== undefined && existing.due <= editor.status.tick;
    this.firstWhen = existing ? whenOf(existing, this.origin) : USUAL_WHEN;
    this.when = $state({ ...this.firstWhen });
    this.name = $state(existing?.name ?? '');
    this.what = $state({
      action: 'set',
      // Any click selects one block, which must not outweigh the block that is pointed at.
      target: cellsIn(editor.selection) > 1 && !pos ? 'selection' : 'block',
      kept: [],
      pos: pos ?? editor.aimedAt(),
      block: shortId(editor.block),
      otherBlock: 'air',
      mask: '',
      updates: editor.updates,
      message: '',
      command: '',
      id: 0,
      data: '',
      ...(task && fieldsOf(task)),
    });
    this.given = { value: this.what.action, label: label ?? 'As prepared' };
  }

  /** The tick that its times count from. */
  get origin(): number {
    return this.isAbsolute ? 0 : this.editor.status.tick;
  }

  get region(): Region {
    return regionOf(this.what, this.editor.selection);
  }

  /** Undefined while a pending schedule's timing is left as it was, so that it keeps its phase. */
  get timing(): Timing | undefined {
    const isKept = this.token !== undefined && JSON.stringify(this.when) === JSON.stringify(this.firstWhen);
    return isKept ? undefined : timingOf(this.when);
  }

  /** Rejects with what is wrong with it. */
  async send(): Promise<void> {
    const { editor, token } = this;
    // All is read first: the user may select or type something else while the project answers.
    const { dimension, selection } = editor;
    const [what, when, view] = [$state.snapshot(this.what) as What, { ...this.when }, presentView(editor)];
    const [pos, name, origin, changed] = [this.countdownPos(), this.name.trim(), this.origin, this.timing];
    const client = await editor.client.request('cues.client', {});
    const task = taskOf(what, { selection, client, view });
    if (token !== undefined && this.isStep) {
      const timing = changed && countedFrom(origin, changed);
      await editor.client.request('timeline.edit', {
        tokens: [token],
        edit: { type: 'change', task, timing, pos, name },
      });
      return;
    }
    const operation: Operation =
      token === undefined
        ? { kind: 'schedule', task, timing: timingOf(when), pos, name: name || undefined }
        : { kind: 'reschedule', token, task, timing: changed, pos, name };
    await editor.client.request('world.perform', { dimension, operation });
  }

  /** The middle of the top of what it changes, where its countdown can be seen. */
  private countdownPos(): Pos | undefined {
    if (this.region.length === 0) return this.pos;
    const { min, max } = boundsOf(this.region);
    return mapPos(max, (high, axis) => (axis === 1 ? high : Math.floor((min[axis] + high) / 2)));
  }
}
