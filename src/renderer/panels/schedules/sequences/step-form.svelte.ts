import { plainName } from '#shared/animation-names.ts';
import { animationIn, MAIN_SEQUENCE, type Animate, type SequenceView } from '#shared/api/sequences.ts';
import { boundsOf } from '#shared/editing/region.ts';
import type { Region } from '#shared/geometry.ts';
import { joinTrackName, splitTrackName } from '#shared/track-names.ts';
import type { Editor, ScheduleDraft } from '../../../client/editor.svelte.ts';
import { presentView } from '../present-view.ts';
import { ANIMATIONS, type Kind } from './choices.ts';
import { animationOf, fieldsFrom, usualFields, type Fields } from './fields.ts';

const FIRST_SEQUENCE = 'Scene';
/** Ticks between frames, where 5 would not look right. */
const USUAL_EVERY: Partial<Record<Kind, number>> = { glide: 1, blink: 10 };

const forms = new WeakMap<ScheduleDraft, StepForm>();
const lastUsed = new WeakMap<Editor, string>();

/** What the user has made of an animation or an effect. It is kept while they look at another panel. */
export class StepForm {
  kind: Kind;
  fields: Fields;
  /** Ticks from now, or for a step that is being changed, the tick itself. */
  start: number;
  /** Left out, it suits the kind. */
  chosenEvery: number | undefined;
  sound: string;
  reverse: boolean;
  /** Left out, it joins the sequence that was last added to. */
  chosenSequence: string | undefined;
  /** The region that the step being changed has, until the selection is taken in its place. */
  kept: Region | undefined;
  /** Those of the project. */
  sequences = $state.raw<readonly SequenceView[]>([]);
  readonly old: Animate | undefined;
  private readonly editor: Editor;
  private readonly existing: ScheduleDraft['existing'];
  /** Resolves once every frame that was captured is in `fields`. */
  private captured = Promise.resolve();

  static of(editor: Editor, draft: ScheduleDraft): StepForm {
    const form = forms.get(draft) ?? new StepForm(editor, draft);
    forms.set(draft, form);
    return form;
  }

  private constructor(editor: Editor, draft: ScheduleDraft) {
    const { existing } = draft;
    const old = animationIn(existing?.task);
    [this.editor, this.existing, this.old] = [editor, existing, old];
    this.kind = $state(old?.animation.type ?? (draft.adds === 'effect' ? 'title' : 'slide'));
    this.fields = $state({
      ...usualFields(editor.selection, editor.aimedAt()),
      ...(old && fieldsFrom(old.animation)),
    });
    this.start = $state(existing?.due ?? 1);
    this.chosenEvery = $state(existing?.interval || old?.every);
    this.sound = $state(old?.sound ?? '');
    this.reverse = $state(old?.reverse ?? false);
    this.chosenSequence = $state(old && (old.sequence ?? MAIN_SEQUENCE));
    this.kept = $state.raw(old && 'region' in old.animation ? old.animation.region : undefined);
  }

  get isAnimation(): boolean {
    return ANIMATIONS.some(({ value }) => value === this.kind);
  }

  get every(): number {
    return this.chosenEvery ?? USUAL_EVERY[this.kind] ?? 5;
  }

  set every(ticks: number) {
    this.chosenEvery = ticks;
  }

  get sequence(): string {
    const usual =
      this.sequences.find(({ name }) => name === lastUsed.get(this.editor)) ?? this.sequences.at(0);
    return this.chosenSequence ?? usual?.name ?? FIRST_SEQUENCE;
  }

  set sequence(name: string) {
    this.chosenSequence = name;
  }

  get region(): Region {
    return this.kept ?? this.editor.selection;
  }

  /** Throws with what it still lacks. */
  get operation(): Animate {
    const { kind, start: delay, isAnimation } = this;
    const fields = $state.snapshot(this.fields);
    const view = kind === 'camera' ? (fields.view ?? presentView(this.editor)) : undefined;
    const animation = animationOf(kind, { ...fields, view }, this.region);
    const played = {
      every: this.every,
      sound: this.sound.trim() || undefined,
      reverse: this.reverse || undefined,
    };
    return {
      kind: 'animate',
      animation,
      delay,
      sequence: this.sequenceName,
      updates: this.old?.updates,
      ...(isAnimation && played),
    };
  }

  /** Adds the selection to a flip-book's frames. */
  capture(): void {
    const { editor } = this;
    const asked = editor.ask('sequences.capture', {
      dimension: editor.dimension,
      box: boundsOf(editor.selection),
    });
    this.captured = asked.then((page) => {
      if (!page) return;
      if (this.fields.pages.length === 0) this.fields.pos = page.box.min;
      this.fields.pages = [...this.fields.pages, page];
    });
  }

  /** Rejects with what is wrong with it. */
  async send(): Promise<void> {
    await this.captured;
    const { editor, existing, old, operation } = this;
    if (existing && old) {
      const { group, title } = splitTrackName(existing.name ?? '');
      // A name that the user gave stays. The usual one follows what the step now does.
      const name = title === plainName(old) ? joinTrackName(group, plainName(operation)) : undefined;
      const edit = { type: 'change', task: { operation }, name } as const;
      return void (await editor.client.request('timeline.edit', { tokens: [existing.token], edit }));
    }
    lastUsed.set(editor, this.sequenceName);
    const last = this.sequences.find(({ name }) => name === this.sequenceName)?.steps.at(-1);
    const group = splitTrackName(last?.name ?? '').group ?? this.sequenceName;
    const name = joinTrackName(group, plainName(operation)).slice(0, 256);
    await editor.client.request('world.perform', {
      dimension: editor.dimension,
      operation: { ...operation, name },
    });
  }

  private get sequenceName(): string {
    return this.sequence.trim() || FIRST_SEQUENCE;
  }
}
