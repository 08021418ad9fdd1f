<script lang="ts">
  import SquareDashed from '@lucide/svelte/icons/square-dashed';
  import Search from '@lucide/svelte/icons/search';
  import type { EventFilter } from '#shared/api/debugging/events.ts';
  import { MAX_TICK } from '#shared/api/define.ts';
  import { boundsOf } from '#shared/editing/region.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import { getDebugging } from '../debugging.svelte.ts';
  import TypeMenu from './TypeMenu.svelte';

  const ENDS = [
    { key: 'fromTick', label: 'From tick' },
    { key: 'toTick', label: 'To tick' },
  ] as const;

  const editor = getEditor();
  const debugging = getDebugging();
  const filter = $derived(debugging.eventFilter);
  const areaLabel = $derived(
    filter.area
      ? `Only from ${wordPos(filter.area.box.min)} to ${wordPos(filter.area.box.max)}`
      : 'Only in the selection',
  );

  function change(changes: EventFilter): void {
    debugging.eventFilter = { ...filter, ...changes };
  }

  function toggleArea(): void {
    change({
      area: filter.area ? undefined : { dimension: editor.dimension, box: boundsOf(editor.selection) },
    });
  }

  function tickIn(typed: string): number | undefined {
    const digits = typed.replace(/\D/g, '');
    return digits === '' ? undefined : Math.min(Number(digits), MAX_TICK);
  }
</script>

<div class="search">
  <TextField
    icon={Search}
    label="Find events"
    placeholder="Find events"
    maxlength={1000}
    bind:value={() => filter.text ?? '', (text) => change({ text })}
  />
</div>
<TypeMenu />
<IconButton
  icon={SquareDashed}
  label={areaLabel}
  pressed={filter.area !== undefined}
  disabled={!filter.area && editor.selection.length === 0}
  onclick={toggleArea}
/>
{#each ENDS as { key, label } (key)}
  <div class="end">
    <TextField
      {label}
      placeholder={label}
      inputmode="numeric"
      bind:value={() => String(filter[key] ?? ''), (typed) => change({ [key]: tickIn(typed) })}
    />
  </div>
{/each}

<style>
  .search {
    flex: 0 1 190px;
    min-width: 0;
  }

  .end {
    flex: 0 1 76px;
    min-width: 0;
  }
</style>
