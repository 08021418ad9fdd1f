<!-- @component Edits one function, and checks it as it is typed. -->
<script lang="ts">
  import AlarmClock from '@lucide/svelte/icons/alarm-clock';
  import Play from '@lucide/svelte/icons/play';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { FunctionProblem } from '#shared/api/functions.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import CodeArea from './CodeArea.svelte';
  import { Drafts } from './drafts.svelte.ts';

  const { id }: { id: string } = $props();
  const editor = getEditor();
  const drafts = Drafts.of(editor);
  const stored = new Live(editor.client, 'functions.source', () => ({ id }), ['functions']);
  const draft = $derived(drafts.texts.get(id));
  const source = $derived(draft ?? stored.value ?? '');
  const checked = new Live(editor.client, 'functions.check', () => ({ source }), ['extensions']);
  const problems = $derived(checked.value ?? []);
  const worst = $derived(problems.find(({ unsupported }) => !unsupported) ?? problems.at(0));
  let area = $state<CodeArea>();

  function type(text: string): void {
    if (text === stored.value) drafts.drop(id);
    else drafts.keep(id, text);
  }

  /** Work in progress is saved too: a line with a fault fails only when it runs. */
  async function save(): Promise<boolean> {
    const [saving, text] = [id, draft];
    if (text === undefined) return true;
    if ((await editor.perform({ kind: 'setFunctions', functions: [{ id, source: text }] })) === undefined)
      return false;
    stored.value = text;
    if (drafts.texts.get(saving) === text) drafts.drop(saving);
    return true;
  }

  async function run(): Promise<void> {
    const text = `function ${id}`;
    if (await save()) await editor.perform({ kind: 'command', text });
  }

  async function schedule(): Promise<void> {
    const command = `function ${id}`;
    if (await save()) editor.schedule({ task: { command } });
  }

  function remove(): void {
    void editor.perform({ kind: 'setFunctions', functions: [{ id, source: null }] });
    drafts.drop(id);
  }

  function onkeydown(event: KeyboardEvent): void {
    const act = (event.ctrlKey || event.metaKey) && { s: save, Enter: run }[event.key];
    if (!act) return;
    event.preventDefault();
    void act();
  }

  const summaryOf = ({ line, message }: FunctionProblem): string =>
    `Line ${line}: ${message}${problems.length > 1 ? ` (and ${problems.length - 1} more)` : ''}`;
</script>

<div class="editor">
  <div class="toolbar">
    <b class="name truncate mono">{id}</b>
    <span class="grow row" role="status">
      {#if worst}
        {@const { line, column } = worst}
        <button
          type="button"
          class={['truncate', worst.unsupported ? 'muted' : 'problem']}
          onclick={() => area?.goTo(line, column)}
          {@attach tooltip(summaryOf(worst))}
        >
          {summaryOf(worst)}
        </button>
      {/if}
    </span>
    {#if draft !== undefined}
      <Button variant="ghost" onclick={() => drafts.drop(id)}>Discard</Button>
      <Button variant="primary" onclick={save} {@attach tooltip('Save in the project', 'Mod+S')}>Save</Button>
    {/if}
    <IconButton icon={Play} label="Run this function" shortcut="Mod+Enter" onclick={run} />
    <IconButton icon={AlarmClock} label="Schedule this function" onclick={schedule} />
    <IconButton icon={Trash} label="Remove this function" onclick={remove} />
  </div>
  <CodeArea bind:this={area} label="Commands of {id}" text={source} {problems} oninput={type} {onkeydown} />
</div>

<style>
  .editor {
    display: flex;
    flex-direction: column;
  }

  .toolbar {
    gap: var(--space-1);
  }

  .name {
    max-width: 35%;
    padding-inline: var(--space-1) var(--space-2);
  }
</style>
