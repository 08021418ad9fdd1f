<script lang="ts">
  import { cellsIn } from '#shared/editing/region.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import BlockField from '../../fields/BlockField.svelte';
  import CommandField from '../../fields/CommandField.svelte';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import { formatCount } from '../../ui/format.ts';
  import NumberField from '../../ui/NumberField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import Switch from '../../ui/Switch.svelte';
  import TextField from '../../ui/TextField.svelte';
  import BlockPicker from './BlockPicker.svelte';
  import type { FilledForm } from './filled-form.svelte.ts';
  import { ACTION_LABELS, isExtensions, regionOf, takesPos, takesRegion, type What } from './plan.ts';

  let { what = $bindable(), given }: { what: What; given: FilledForm['given'] } = $props();
  const editor = getEditor();
  const registered = new Live(editor.client, 'schedules.actions', () => ({}), ['extensions']);

  const actions = $derived.by(() => {
    const known = [
      ...Object.entries(ACTION_LABELS).map(([value, label]) => ({ value, label })),
      ...(registered.value ?? []).map(({ id, label }) => ({ value: id, label })),
    ];
    return known.some(({ value }) => value === given.value) ? known : [given, ...known];
  });
  const targets = $derived([
    ...(what.kept.length > 0 ? [{ value: 'kept' as const, label: 'As given' }] : []),
    { value: 'selection' as const, label: 'Selection' },
    { value: 'block' as const, label: 'One block' },
  ]);
  const cells = $derived(cellsIn(regionOf(what, editor.selection)));
</script>

<Field label="Action"><Select data-entry options={actions} bind:value={what.action} /></Field>

{#if takesRegion(what)}
  {@const size = cells > 0 ? formatCount(cells, 'block') : 'Drag a box with the Select tool.'}
  <Field label="Where" hint={what.target === 'block' ? undefined : size}>
    <Segmented options={targets} bind:value={what.target} />
  </Field>
{/if}
{#if takesPos(what)}
  <Field label="At"><BlockPicker bind:value={what.pos} /></Field>
{/if}

{#if what.action === 'set'}
  <Field label="To"><BlockField placeholder="stone, or 70%stone,30%dirt" bind:value={what.block} /></Field>
  <Field label="Only"><BlockField placeholder="Any block" bind:value={what.mask} /></Field>
{:else if what.action === 'swap'}
  <Field label="Between"><BlockField bind:value={what.block} /></Field>
  <Field label="And"><BlockField bind:value={what.otherBlock} /></Field>
{:else if what.action === 'say' || what.action === 'notify'}
  <Field label="Message" hint={what.action === 'say' ? 'It shows as chat, here and in the game.' : undefined}>
    <TextField bind:value={what.message} />
  </Field>
{:else if what.action === 'camera'}
  <Field label="View">
    {#if what.view}
      <Button onclick={() => (what.view = undefined)}>Use the present view instead</Button>
    {:else}
      <span class="muted">What you see as you finish this form</span>
    {/if}
  </Field>
{:else if what.action === 'command'}
  <Field label="Command"><CommandField label="Command to schedule" bind:value={what.command} /></Field>
{:else if isExtensions(what)}
  <Field label="Number" hint="It tells one use of the action from another.">
    <NumberField min={-(2 ** 31)} max={2 ** 31 - 1} bind:value={what.id} />
  </Field>
  <Field label="Data"><TextField mono placeholder={'{}'} bind:value={what.data} /></Field>
{/if}
{#if takesRegion(what)}
  <Field label=""><Switch label="Send block updates" bind:checked={what.updates} /></Field>
{/if}
