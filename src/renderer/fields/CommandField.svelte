<!-- @component A line of command, which completes as it is typed and underlines what is wrong. -->
<script lang="ts">
  import { Compartment, EditorState, Prec, type Extension } from '@codemirror/state';
  import { Decoration, EditorView, placeholder as showPlaceholder } from '@codemirror/view';
  import { onMount, untrack } from 'svelte';
  import type { CommandAdvice, Completion } from '#shared/api/core.ts';
  import { grammarFor } from '#shared/mcfunction/grammar.ts';
  import { adviceFor } from '../client/advice.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import { getFieldLabel } from '../ui/field-label.ts';
  import OptionList from '../ui/OptionList.svelte';
  import { steer, steering } from '../ui/options.ts';
  import Popup from '../ui/Popup.svelte';
  import { commandColours } from './code/colours.ts';
  import { editing, showText } from './code/view.ts';

  interface Props {
    value: string;
    label?: string;
    placeholder?: string;
    /** Whether showing its panel brings the keyboard here. */
    isEntry?: boolean;
    /** Whether the window's own commands count too. They cannot be stored. */
    inWindow?: boolean;
    /** Hears the keys that completion has no use for. */
    onkeydown?: (event: KeyboardEvent) => void;
    onpaste?: (event: ClipboardEvent) => void;
  }

  let {
    value = $bindable(),
    label,
    placeholder = '',
    isEntry,
    inWindow = false,
    onkeydown,
    onpaste,
  }: Props = $props();
  const editor = getEditor();
  const fieldLabel = getFieldLabel();
  const uid = $props.id();

  let frame: HTMLElement;
  let view: EditorView;
  let answered = $state.raw<CommandAdvice & { line: string; cursor: number }>();
  let offering = $state(false);
  /** No option is active until an arrow chooses one, so that Enter runs what was typed. */
  let active = $state(-1);

  const advice = $derived(value.trim() === '' ? undefined : answered);
  const fresh = $derived(advice?.line === value ? advice : undefined);
  const completions: readonly Completion[] = $derived(
    (offering &&
      advice?.completions.filter(({ text, start }) => text !== advice.line.slice(start, advice.cursor))) ||
      [],
  );
  /** A line that only stops short is not yet wrong, and nor is a word that can still be completed. */
  const fault = $derived.by(() => {
    const at = fresh?.error?.cursor ?? 0;
    const isWrong = at < value.trimEnd().length && !completions.some(({ start }) => start <= at);
    return fresh?.error && isWrong ? { at, message: fresh.error.message } : undefined;
  });

  const changing = new Compartment();
  onMount(() => {
    const extensions = [
      editing((text) => ([value, offering, active] = [text, true, -1])),
      commandColours(grammarFor(editor.project.dataVersion, { console: true })),
      // Given as a string, the placeholder would add an attribute that a combobox may not have.
      showPlaceholder(() => Object.assign(document.createElement('span'), { textContent: placeholder })),
      EditorState.transactionFilter.of((transaction) => (transaction.newDoc.lines > 1 ? [] : transaction)),
      EditorView.clipboardInputFilter.of((text) =>
        text.trim().includes('\n') ? text.trim().replace(/\s*\n\s*/g, ' ') : text.replace(/[\r\n]/g, ''),
      ),
      Prec.highest(
        EditorView.domEventHandlers({
          keydown: steerOrPass,
          paste: (event) => onpaste?.(event),
          // The field also loses the focus while Svelte is removing it, when state may only be set untracked.
          blur: () => untrack(() => void (offering = false)),
        }),
      ),
      changing.of([]),
    ];
    view = new EditorView({ parent: frame, extensions });
    return () => view.destroy();
  });

  $effect(() => {
    const text = value.replace(/\r\n?|\n/g, ' ');
    untrack(() => showText(view, text, { cursorToEnd: true }));
  });
  $effect(() => view.dispatch({ effects: changing.reconfigure([attributes(), underline()]) }));

  function attributes(): Extension {
    const all = {
      'aria-label': label ?? fieldLabel(),
      'aria-invalid': fault !== undefined,
      'aria-describedby': `${uid}-hint`,
      'aria-multiline': false,
      'data-entry': isEntry || undefined,
      tabindex: 0,
      ...steering(uid, completions.length > 0, active),
    };
    const given = Object.entries(all).filter(([, each]) => each !== undefined);
    return EditorView.contentAttributes.of(
      Object.fromEntries(given.map(([name, each]) => [name, String(each)])),
    );
  }

  function underline(): Extension {
    const at = fault?.at ?? Infinity;
    return EditorView.decorations.compute(['doc'], ({ doc }) =>
      Decoration.set(at < doc.length ? Decoration.mark({ class: 'code-fault' }).range(at, doc.length) : []),
    );
  }

  let asking: Promise<unknown> = Promise.resolve();
  $effect(() => {
    const [line, cursor] = [value, Math.min(view.state.selection.main.head, value.length)];
    let wanted = true;
    asking = adviceFor(editor, line, cursor, inWindow).then(
      (given) => wanted && (answered = { ...given, line, cursor }),
    );
    return () => (wanted = false);
  });

  function complete({ text, start }: Completion): void {
    if (!fresh) return;
    view.dispatch({
      changes: { from: start, to: fresh.cursor, insert: text },
      selection: { anchor: start + text.length },
      scrollIntoView: true,
    });
  }

  /** The list that was clicked may be for an earlier letter. */
  async function choose({ text }: Completion): Promise<void> {
    await asking;
    const same = completions.find((each) => each.text === text);
    if (same) complete(same);
  }

  function steerOrPass(event: KeyboardEvent): void {
    if (event.isComposing) return;
    active = steer(event, active, completions.length);
    const takes = (event.key === 'Tab' && !event.shiftKey) || (event.key === 'Enter' && active >= 0);
    if (completions.length > 0 && (takes || event.key === 'Escape')) {
      event.preventDefault();
      if (takes) void asking.then(() => completions.length > 0 && complete(completions[Math.max(active, 0)]));
      else offering = false;
    }
    if (event.defaultPrevented) return;
    if (event.key === 'Enter' || event.key.startsWith('Arrow')) offering = false;
    onkeydown?.(event);
    if (event.key !== 'Enter' || event.defaultPrevented) return;
    event.preventDefault();
    frame.closest('form')?.requestSubmit();
  }
</script>

<div class="command grow">
  <div class="input mono" style:anchor-name="--{uid}" bind:this={frame}></div>
  <p id="{uid}-hint" class={fault ? 'problem' : 'muted mono truncate'}>
    {fault?.message ?? advice?.usage.slice(0, 3).join('  ·  ') ?? ''}
  </p>
</div>
{#if completions.length > 0}
  <Popup anchor="--{uid}" width={440} --popup-height="190px">
    <OptionList id={uid} label="Completions" options={completions} {active} busy={!fresh} onchoose={choose}>
      {#snippet row({ text, tooltip })}
        <span class="mono">{text}</span>
        <span class="muted truncate">{tooltip}</span>
      {/snippet}
    </OptionList>
  </Popup>
{/if}

<style>
  .command {
    display: flex;
    flex-direction: column;
    gap: 2px;
  }

  .input :global {
    .cm-editor {
      flex: 1;
    }

    .cm-scroller {
      overflow: hidden;
    }

    .cm-content,
    .cm-line {
      padding: 1px 0;
    }
  }

  p {
    min-height: 16px;
    font-size: var(--text-small);
  }
</style>
