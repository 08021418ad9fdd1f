<!-- @component A text area with line numbers, which mark the lines that have problems. -->
<script lang="ts">
  import type { FunctionProblem } from '#shared/api/functions.ts';

  const LINE_HEIGHT = 18;

  interface Props {
    text: string;
    label: string;
    problems: readonly FunctionProblem[];
    oninput: (text: string) => void;
    onkeydown: (event: KeyboardEvent) => void;
  }

  const { text, label, problems, oninput, onkeydown }: Props = $props();
  let area: HTMLTextAreaElement;
  let height = $state(0);
  let scrollTop = $state(0);

  const lines = $derived(text.split('\n'));
  const byLine = $derived(new Map(problems.map((problem) => [problem.line, problem])));
  const inSight = $derived(
    Array.from(
      { length: Math.ceil(height / LINE_HEIGHT) + 2 },
      (_, row) => Math.floor(scrollTop / LINE_HEIGHT) + row,
    ).filter((line) => line >= 1 && line <= lines.length),
  );

  /** Both count from 1. */
  export function goTo(line: number, column: number): void {
    const offset = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
    area.focus();
    area.setSelectionRange(offset, offset);
    area.scrollTop = line * LINE_HEIGHT - height / 2;
  }
</script>

<div
  class="code"
  style:--line="{LINE_HEIGHT}px"
  style:--gutter="{String(lines.length).length + 3}ch"
  bind:clientHeight={height}
>
  <div class="gutter mono" aria-hidden="true">
    {#each inSight as line (line)}
      {@const problem = byLine.get(line)}
      <span
        class={problem && (problem.unsupported ? 'skipped' : 'fault')}
        title={problem?.message}
        style:top="{(line - 1) * LINE_HEIGHT - scrollTop}px"
      >
        {line}
      </span>
    {/each}
  </div>
  <textarea
    class="mono"
    aria-label={label}
    placeholder="One command to a line, such as setblock 0 64 0 stone"
    spellcheck="false"
    wrap="off"
    value={text}
    bind:this={area}
    oninput={() => oninput(area.value)}
    onscroll={() => (scrollTop = area.scrollTop)}
    {onkeydown}></textarea>
</div>

<style>
  .code {
    display: flex;
    flex: 1;
    min-height: 0;
    background: var(--field);
  }

  .gutter {
    position: relative;
    width: var(--gutter);
    border-right: 1px solid var(--border);
    overflow: hidden;
  }

  .code:focus-within .gutter {
    border-color: var(--accent);
  }

  span {
    position: absolute;
    inset-inline: 0;
    margin-top: var(--space-1);
    padding-right: 1ch;
    color: var(--text-muted);
    line-height: var(--line);
    text-align: right;
  }

  .fault {
    background: color-mix(in srgb, var(--danger) 18%, transparent);
    color: var(--danger);
  }

  .skipped {
    background: color-mix(in srgb, var(--warning) 14%, transparent);
    color: var(--warning);
  }

  textarea {
    flex: 1;
    padding: var(--space-1) var(--space-2);
    border: 0;
    outline: none;
    background: none;
    line-height: var(--line);
    resize: none;
  }
</style>
