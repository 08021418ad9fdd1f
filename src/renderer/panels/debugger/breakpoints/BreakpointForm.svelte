<script lang="ts">
  import type { Condition } from '#shared/api/debugging/breakpoints.ts';
  import { EVENT_TYPES } from '#shared/api/debugging/events.ts';
  import { MAX_TICK } from '#shared/api/define.ts';
  import { withNamespace } from '#shared/blocks/states.ts';
  import { boundsOf, cellBox } from '#shared/editing/region.ts';
  import { messageOf } from '#shared/errors.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import Field from '../../../ui/Field.svelte';
  import NumberField from '../../../ui/NumberField.svelte';
  import PosField from '../../../ui/PosField.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import Select from '../../../ui/Select.svelte';
  import TextField from '../../../ui/TextField.svelte';

  const KINDS = [
    { value: 'change', label: 'A block changes' },
    { value: 'state', label: 'A block matches a state' },
    { value: 'entered', label: 'An entity enters' },
    { value: 'schedule', label: 'A schedule fires' },
    { value: 'event', label: 'An event occurs' },
    { value: 'tick', label: 'A tick is reached' },
    { value: 'score', label: 'A score changes' },
    { value: 'data', label: 'A command storage changes' },
    { value: 'limit', label: 'The command limit is reached' },
  ] as const;
  const PLACES = [
    { value: 'block', label: 'One block' },
    { value: 'selection', label: 'The selection' },
  ] as const;
  const TYPES = EVENT_TYPES.map((value) => ({ value, label: value }));

  const editor = getEditor();

  let kind = $state<(typeof KINDS)[number]['value']>('change');
  let place = $state<'block' | 'selection'>('block');
  let pos = $derived(editor.inspectedPos ?? ([0, 0, 0] as const));
  let mask = $state('');
  let target = $state('');
  let type = $state<(typeof EVENT_TYPES)[number]>('error');
  let text = $state('');
  let tick = $state(editor.status.tick + 20);
  const score = $state({ holder: '', objective: '' });
  const data = $state({ storage: '', path: '' });
  let problem = $state<string>();

  function required(typed: string, what: string): string {
    if (typed.trim() === '') throw new Error(`Name ${what}.`);
    return typed.trim();
  }

  function condition(): Condition {
    if (kind === 'schedule') return { kind, target: target.trim() || undefined };
    if (kind === 'event') return { kind, type, text: text.trim() || undefined };
    if (kind === 'tick') return { kind, tick };
    if (kind === 'limit') return { kind };
    if (kind === 'score')
      return {
        kind,
        holder: required(score.holder, 'a holder'),
        objective: required(score.objective, 'an objective'),
      };
    if (kind === 'data')
      return {
        kind,
        storage: withNamespace(required(data.storage, 'a storage')),
        path: data.path.trim() || undefined,
      };
    if (place === 'selection' && editor.selection.length === 0)
      throw new Error('Nothing is selected. Select a box first.');
    const area = {
      dimension: editor.dimension,
      box: place === 'block' ? cellBox(pos) : boundsOf(editor.selection),
    };
    if (kind === 'change' || kind === 'entered') return { kind, ...area };
    if (mask.trim() === '') throw new Error('Give a state to match, such as redstone_lamp[lit=true].');
    return { kind, ...area, state: mask.trim() };
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    problem = undefined;
    try {
      await editor.client.request('breakpoints.add', { condition: condition() });
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<form class="stack" aria-label="New breakpoint" novalidate {onsubmit}>
  <Field label="Pause when"><Select options={KINDS} bind:value={kind} /></Field>
  {#if kind === 'change' || kind === 'state' || kind === 'entered'}
    <Field label="Where"><Segmented options={PLACES} bind:value={place} /></Field>
    {#if place === 'block'}<Field label="Block"><PosField bind:value={pos} /></Field>{/if}
    {#if kind === 'state'}
      <Field label="State">
        <TextField class="grow" mono placeholder="redstone_lamp[lit=true]" bind:value={mask} />
      </Field>
    {/if}
  {:else if kind === 'schedule'}
    <Field label="Name">
      <TextField class="grow" placeholder="Any schedule" maxlength={256} bind:value={target} />
    </Field>
  {:else if kind === 'event'}
    <Field label="Type"><Select options={TYPES} bind:value={type} /></Field>
    <Field label="With text">
      <TextField class="grow" placeholder="Any text" maxlength={256} bind:value={text} />
    </Field>
  {:else if kind === 'score'}
    <Field label="Holder"><TextField class="grow" mono maxlength={256} bind:value={score.holder} /></Field>
    <Field label="Objective">
      <TextField class="grow" mono maxlength={256} bind:value={score.objective} />
    </Field>
  {:else if kind === 'data'}
    <Field label="Storage"><TextField class="grow" mono maxlength={200} bind:value={data.storage} /></Field>
    <Field label="Path"><TextField class="grow" mono placeholder="Any path" bind:value={data.path} /></Field>
  {:else if kind === 'tick'}
    <Field label="At tick"><NumberField min={0} max={MAX_TICK} bind:value={tick} /></Field>
  {/if}
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  <Button type="submit">Add breakpoint</Button>
</form>

<style>
  form {
    padding: var(--space-3);
    border-bottom: 1px solid var(--border);
  }
</style>
