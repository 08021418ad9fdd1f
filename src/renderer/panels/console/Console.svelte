<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import { clamp } from '#shared/clamp.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import CommandField from '../../fields/CommandField.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatCount } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { onTabAction } from '../tab-actions.svelte.ts';
  import ConsoleEntry from './ConsoleEntry.svelte';
  import { Transcript } from './transcript.svelte.ts';

  const editor = getEditor();
  const transcript = Transcript.of(editor);

  /** How far back in the history the line is from. At -1 it is the user's own, which `unsent` keeps meanwhile. */
  let recalled = -1;
  let unsent = '';
  /** Several lines that were pasted, and wait for the word to run. */
  let script = $state.raw<string[]>();

  function run(): void {
    void transcript.run(script ?? [transcript.typed]);
    if (!script) transcript.typed = '';
    [script, recalled] = [undefined, -1];
  }

  function recall(step: number): void {
    const { history } = transcript;
    if (recalled === -1) unsent = transcript.typed;
    recalled = clamp(recalled + step, -1, history.length - 1);
    transcript.typed = history[recalled] ?? unsent;
  }

  const KEYS: Record<string, (() => void) | undefined> = {
    Enter: run,
    ArrowUp: () => recall(1),
    ArrowDown: () => recall(-1),
    Escape: () => (script ? (script = undefined) : editor.viewport?.element.focus()),
  };

  function onkeydown(event: KeyboardEvent): void {
    if (KEYS[event.key]) event.preventDefault();
    KEYS[event.key]?.();
  }

  /** A long value is read from its beginning. */
  function showLatest(log: HTMLElement): void {
    const latest = log.children.item(transcript.entries.length - 1);
    if (latest) log.scrollTop += latest.getBoundingClientRect().top - log.getBoundingClientRect().top;
  }

  function onpaste(event: ClipboardEvent): void {
    const lines =
      event.clipboardData
        ?.getData('text')
        .trim()
        .split(/\r\n?|\n/) ?? [];
    if (lines.length < 2) return;
    event.preventDefault();
    script = lines;
  }

  onTabAction('console.clear', () => (transcript.entries = []));
</script>

{#if transcript.entries.length === 0}
  <EmptyState
    title="The game’s commands work here"
    hint="Type “help” for a list. Tab completes, and ↑ recalls."
  />
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <div class="log mono" role="log" aria-label="Console output" tabindex="0" {@attach showLatest}>
    {#each transcript.entries as entry (entry.id)}<ConsoleEntry {entry} />{/each}
  </div>
{/if}
{#if script}
  <div class="toolbar">
    <span class="grow truncate">
      {formatCount(script.length, 'line')} pasted, from <code>{script[0]}</code>
    </span>
    <Button variant="primary" onclick={run}>Run them</Button>
    <Button onclick={() => (script = undefined)}>Discard</Button>
  </div>
{/if}
<div class="prompt">
  <CommandField
    label="Command"
    placeholder="Type a command"
    inWindow
    isEntry
    bind:value={transcript.typed}
    {onkeydown}
    {onpaste}
  />
  <IconButton icon={Eraser} label="Clear the console" onclick={() => (transcript.entries = [])} />
</div>

<style>
  .log {
    flex: 1;
    min-height: 0;
    padding-top: var(--space-1);
    overflow: auto;
  }

  .prompt {
    display: flex;
    flex: none;
    gap: var(--space-1);
    padding: var(--space-1) var(--space-2) 2px;
  }
</style>
