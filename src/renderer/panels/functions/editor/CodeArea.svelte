<!-- @component CodeMirror, for one file. -->
<script lang="ts">
  import {
    acceptCompletion,
    completionStatus,
    moveCompletionSelection,
    selectedCompletion,
  } from '@codemirror/autocomplete';
  import { defaultKeymap } from '@codemirror/commands';
  import { linter } from '@codemirror/lint';
  import { search, searchKeymap } from '@codemirror/search';
  import { Compartment, Prec } from '@codemirror/state';
  import { EditorView, keymap, lineNumbers, type BlockInfo } from '@codemirror/view';
  import { onMount, untrack } from 'svelte';
  import { editing, showText } from '../../../fields/code/view.ts';
  import type { Language } from './languages.ts';
  import { drawingMarks, lineMarks, type LineMark } from './marks.ts';

  interface Props {
    text: string;
    label: string;
    language: Language;
    marks: readonly LineMark[];
    /** By CodeMirror's names for keys. Each is given the cursor's line. */
    keys: Readonly<Record<string, (line: number) => unknown>>;
    oninput: (text: string) => void;
    onproblems: (problems: { line: number; message: string; isError: boolean }[]) => void;
    /** A line's number was clicked, perhaps with the other button. */
    ongutter: (line: number, secondary: boolean) => void;
    ondefinition: (line: string, column: number) => void;
  }

  const CHECK_DELAY_MS = 250;

  const { text, label, language, marks, keys, oninput, onproblems, ongutter, ondefinition }: Props = $props();
  const marking = new Compartment();
  let frame: HTMLElement;
  let view: EditorView;

  const lineAt = (offset: number): number => view.state.doc.lineAt(offset).number;
  const cursor = (): number => view.state.selection.main.head;

  export function goTo(line: number): void {
    const { from } = view.state.doc.line(Math.min(line, view.state.doc.lines));
    view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { yMargin: 60 }) });
    // Whoever is typing elsewhere, as at the console, goes on there.
    if (!document.activeElement?.matches('input, [contenteditable]')) view.focus();
  }

  function define(offset: number | null): boolean {
    if (offset === null) return false;
    const { text: line, from } = view.state.doc.lineAt(offset);
    ondefinition(line, offset - from);
    return true;
  }

  function completeWithTab(): boolean {
    if (completionStatus(view.state) !== 'active') return false;
    if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
    acceptCompletion(view);
    return true;
  }

  const onNumber =
    (secondary: boolean) =>
    (_: EditorView, { from }: BlockInfo) => {
      ongutter(lineAt(from), secondary);
      return true;
    };

  async function check() {
    const { doc } = view.state;
    const found = await language.check(view);
    onproblems(
      found.map(({ from, message, severity }) => ({
        line: doc.lineAt(from).number,
        message,
        isError: severity === 'error',
      })),
    );
    return found;
  }

  onMount(() => {
    const own = Object.entries(keys).map(([key, act]) => ({ key, run: () => (act(lineAt(cursor())), true) }));
    const extensions = [
      Prec.high(
        keymap.of([
          ...own,
          { key: 'F12', run: () => define(cursor()) },
          { key: 'Tab', run: completeWithTab },
        ]),
      ),
      editing((typed) => oninput(typed)),
      keymap.of([...defaultKeymap, ...searchKeymap]),
      search({ top: true }),
      lineNumbers({ domEventHandlers: { click: onNumber(false), contextmenu: onNumber(true) } }),
      language.extension,
      linter(check, { delay: CHECK_DELAY_MS }),
      EditorView.lineWrapping,
      drawingMarks,
      marking.of([]),
      EditorView.contentAttributes.of({ 'aria-label': label, 'data-entry': '', tabindex: '0' }),
      EditorView.domEventHandlers({
        mousedown: (event) => (event.ctrlKey || event.metaKey) && define(view.posAtCoords(event)),
      }),
    ];
    view = new EditorView({ parent: frame, doc: text, extensions });
    return () => view.destroy();
  });

  $effect(() => {
    const shown = text;
    untrack(() => showText(view, shown));
  });
  $effect(() => view.dispatch({ effects: marking.reconfigure(lineMarks.of(marks)) }));
</script>

<div class="code" bind:this={frame}></div>

<style>
  .code {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    background: var(--field);
    isolation: isolate;
  }

  .code :global {
    .cm-lineNumbers .cm-gutterElement {
      position: relative;
      min-width: 44px;
      padding: 0 var(--space-2) 0 20px;
      cursor: pointer;
    }

    .cm-gutterElement:is(.breakpoint, :hover)::before {
      content: '';
      position: absolute;
      top: 5px;
      left: 7px;
      width: 9px;
      height: 9px;
      border: 1.5px solid var(--danger);
      border-radius: 50%;
      background: var(--danger);
    }

    .cm-gutterElement:not(.breakpoint):hover::before {
      opacity: 0.35;
    }

    .cm-gutterElement.conditional::before {
      border-radius: 1px;
      rotate: 45deg;
    }

    .cm-gutterElement.off::before {
      background: none;
    }

    .covered {
      border-right: 3px solid var(--success);
    }

    .uncovered {
      border-right: 3px dotted var(--danger);
    }

    .cm-line.next {
      background: var(--accent-soft);
      box-shadow: inset 3px 0 var(--accent);
    }

    .cm-line.waiting {
      background: var(--hover);
      box-shadow: inset 3px 0 var(--info);
    }

    .cm-line[data-remark]::after {
      content: attr(data-remark);
      display: inline-block;
      margin-left: 3ch;
      color: var(--text-muted);
      font-family: var(--font);
    }

    .cm-line.failed::after {
      color: var(--danger);
    }
  }
</style>
