<!-- @component Edits one file, and shows on it what the debugger and the tests know. -->
<script lang="ts">
  import AlarmClock from '@lucide/svelte/icons/alarm-clock';
  import Play from '@lucide/svelte/icons/play';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { untrack, type ComponentProps, type Snippet } from 'svelte';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import IconButton from '../../../ui/IconButton.svelte';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { keyOf, nameOf, type CodeFile } from '../code-file.ts';
  import { Code } from '../code.svelte.ts';
  import StepControls from '../stepping/StepControls.svelte';
  import CodeArea from './CodeArea.svelte';
  import ConditionDialog from './ConditionDialog.svelte';
  import { breakpointMarks, coverageMarks, frameMarks } from './debug-marks.ts';
  import { goToDefinition } from './definitions.ts';
  import { languageOf } from './languages.ts';
  import { LineBreakpoints } from './line-breakpoints.svelte.ts';
  import { lineMap } from './line-map.ts';
  import type { LineMark } from './marks.ts';
  import { OpenFile } from './open-file.svelte.ts';

  const props: { file: CodeFile; before: Snippet; after: Snippet } = $props();
  const file = untrack(() => props.file);
  const isTest = /^([^/]+\/)?data\/[^/]+\/tests?\//.test(file.path);
  const editor = getEditor();
  const code = Code.of(editor);
  const open = new OpenFile(editor, file);
  const breakpoints = new LineBreakpoints(editor, () => open.id);

  let area = $state<CodeArea>();
  let problems = $state.raw<Parameters<ComponentProps<typeof CodeArea>['onproblems']>[0]>([]);
  let conditionLine = $state<number>();
  let removing = $state(false);
  const worst = $derived(problems.find(({ isError }) => isError) ?? problems.at(0));
  const name = $derived(open.id ?? nameOf(file));

  // The debugger numbers the lines of the saved text, which a draft may have moved.
  const shownLine = $derived(lineMap(open.saved ?? '', open.text));
  const savedLine = $derived(lineMap(open.text, open.saved ?? ''));
  const marks = $derived(
    [
      ...breakpointMarks(breakpoints.all),
      ...coverageMarks(code.coverage.get(keyOf(file)) ?? []),
      ...stopMarks(),
    ].map((mark) => ({ ...mark, line: shownLine(mark.line) })),
  );

  function stopMarks(): LineMark[] {
    const { stop, frame } = code;
    const here = [frame, ...(stop?.frames ?? [])].find(
      (each) => each && each.function === open.id && Boolean(each.isTest) === isTest,
    );
    if (!stop || !here) return [];
    return frameMarks(here, stop.ended ? 'ended' : here === stop.frames[0] ? 'next' : 'waiting');
  }

  $effect(() => {
    const line = code.wantedLine;
    if (!area || line === undefined) return;
    untrack(() => area?.goTo(shownLine(line)));
    code.wantedLine = undefined;
  });

  /** Work in progress is saved too, faults and all. */
  async function write(text: string | null, overwrite = false): Promise<boolean> {
    const moved = lineMap(open.saved ?? '', text ?? '');
    const isWritten = await open.write(text, overwrite);
    if (isWritten) await breakpoints.follow(moved);
    return isWritten;
  }

  const save = async (): Promise<boolean> => !open.draft || write(open.text);

  async function run(): Promise<void> {
    if ((await save()) && open.id && !isTest)
      await editor.perform({ kind: 'command', text: `function ${open.id}` });
  }

  async function schedule(): Promise<void> {
    if (await save()) editor.schedule({ task: { command: `function ${open.id}` } });
  }

  function onBreakpoint(line: number, withCondition: boolean): void {
    if (withCondition) conditionLine = savedLine(line);
    else void breakpoints.toggle(savedLine(line));
  }

  const keys = {
    'Mod-s': save,
    'Mod-Enter': run,
    F9: (line: number) => onBreakpoint(line, false),
    'Shift-F9': (line: number) => onBreakpoint(line, true),
    'Alt-.': () => editor.session.run('debug.runForwards'),
    'Alt-,': () => editor.session.run('debug.runBackwards'),
  };
</script>

<div class="editor">
  <div class="toolbar">
    {@render props.before()}
    <b class="name grow truncate mono" {@attach tooltip(keyOf(file).replace(/^\//, ''))}>
      {name}{isTest ? ' (test)' : ''}
    </b>
    {#if open.draft}
      <Button variant="ghost" onclick={() => open.discard()}>Discard</Button>
      <Button variant="primary" onclick={save} {@attach tooltip('Save', 'Mod+S')}>Save</Button>
    {/if}
    {#if open.id && !isTest}
      <IconButton icon={Play} label="Run this function" shortcut="Mod+Enter" onclick={run} />
      <IconButton icon={AlarmClock} label="Schedule this function" onclick={schedule} />
    {/if}
    <IconButton
      icon={Trash}
      label={file.pack ? 'Remove this file' : 'Remove this function'}
      onclick={() => (file.pack ? (removing = true) : write(null))}
    />
    {#if !code.stop}<StepControls />{/if}
    {@render props.after()}
  </div>
  {#if open.saved !== undefined}
    <CodeArea
      bind:this={area}
      label={open.id ? `Commands of ${open.id}` : `Text of ${name}`}
      text={open.text}
      language={languageOf(editor, file)}
      {marks}
      {keys}
      oninput={(text) => open.type(text)}
      onproblems={(found) => (problems = found)}
      ongutter={onBreakpoint}
      ondefinition={(line, column) => goToDefinition(editor, line, column)}
    />
  {/if}
  <div class="status" role="status">
    {#if worst}
      {@const { line, message, isError } = worst}
      <button
        type="button"
        class={['truncate', isError ? 'problem' : 'muted']}
        onclick={() => area?.goTo(line)}
      >
        Line {line}: {message}{problems.length > 1 ? ` (and ${problems.length - 1} more)` : ''}
      </button>
    {:else if open.saved === null && !open.draft}
      <p class="muted">This file does not exist at this tick.</p>
    {/if}
  </div>
</div>

{#if conditionLine !== undefined}
  <ConditionDialog {breakpoints} line={conditionLine} onclose={() => (conditionLine = undefined)} />
{/if}
{#if removing}
  <Dialog title="Remove {nameOf(file)}?" onclose={() => (removing = false)}>
    <p>In a linked pack, this deletes it from the folder too, and undo does not put it back there.</p>
    {#snippet footer()}
      <Button onclick={() => (removing = false)}>Cancel</Button>
      <Button variant="danger" onclick={() => ((removing = false), write(null))}>Remove</Button>
    {/snippet}
  </Dialog>
{/if}
{#if open.conflict}
  {@const { text } = open.conflict}
  <Dialog title="The folder has a newer {nameOf(file)}" onclose={() => (open.conflict = undefined)}>
    <p>It has changed there since the version that you edited. Going on loses those changes.</p>
    {#snippet footer()}
      <Button onclick={() => (open.conflict = undefined)}>Cancel</Button>
      <Button variant="danger" onclick={() => write(text, true)}>
        {text === null ? 'Remove it' : 'Overwrite it'}
      </Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .editor {
    display: flex;
    flex-direction: column;
    grid-area: file;
  }

  .toolbar {
    gap: 2px;
  }

  .name {
    padding-inline: var(--space-1);
  }

  .status > * {
    display: block;
    width: 100%;
    padding: 3px var(--space-2);
    border-top: 1px solid var(--border);
  }
</style>
