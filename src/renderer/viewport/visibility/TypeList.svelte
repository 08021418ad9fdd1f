<!-- @component The types of block and entity that are about, each of which can be hidden. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { INVISIBLE_BLOCKS } from '#shared/blocks/invisible.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import BlockIcon from '../../fields/BlockIcon.svelte';
  import Button from '../../ui/Button.svelte';
  import { formatNumber } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import Popup from '../../ui/Popup.svelte';
  import { search } from '../../ui/search.ts';
  import Segmented from '../../ui/Segmented.svelte';
  import TextField from '../../ui/TextField.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import type { WorldView } from '../world-view.ts';
  import { countBlocks } from './census.ts';
  import { nameOf, type VisibilityControls, type TypeKind } from './controls.svelte.ts';
  import { MARKER } from './hiding.svelte.ts';

  const KINDS = [
    { value: 'blocks', label: 'Blocks' },
    { value: 'entities', label: 'Entities' },
  ] as const;
  /** These have a switch of their own. */
  const INVISIBLES = [...INVISIBLE_BLOCKS, MARKER];

  const props: { view: WorldView; controls: VisibilityControls; anchor: string } = $props();
  const { view, controls } = untrack(() => props);
  const { mirror, rig } = view.scene;
  const editor = getEditor();

  let kind = $state<TypeKind>('blocks');
  let query = $state('');
  const sections = mirror.chunks.values().flatMap((chunk) => chunk.sections.values());
  const blocks = countBlocks(sections, mirror.states);
  const around = {
    dimension: editor.dimension,
    near: rig.centreOfView.round().toArray(),
    radius: 128,
    limit: 1000,
  };
  const nearby = new Live(editor.client, 'world.entities', () => around, []);
  const entities = $derived(
    [...Map.groupBy(nearby.value ?? [], ({ type }) => type)]
      .map(([type, alike]) => [type, alike.length] as const)
      .sort(([, a], [, b]) => b - a),
  );
  /** A type that was hidden elsewhere is listed too, so that it can be shown again. */
  const counts = $derived.by(() => {
    const present = new Map<string, number>(kind === 'blocks' ? blocks : entities);
    const absent = untrack(() => controls.hiding[kind]).filter((type) => !present.has(type));
    return [...present, ...absent.map((type) => [type, 0] as const)].filter(
      ([type]) => !INVISIBLES.includes(type),
    );
  });
  const rows = $derived(search(counts, query, ([type]) => `${nameOf(kind, type)} ${type}`));

  function showOnlyListed(): void {
    controls.hiding[kind] = counts.filter((row) => !rows.includes(row)).map(([type]) => type);
  }

  function close(): void {
    controls.listingTypes = false;
    view.element.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    close();
  }
</script>

<div class="types">
  <Popup anchor={props.anchor} width={272}>
    <div class="body" role="dialog" aria-label="Hide by type" tabindex="-1" {onkeydown}>
      <div class="row">
        <Segmented label="Kind" options={KINDS} bind:value={kind} />
        <span class="grow"></span>
        <IconButton icon={X} label="Close" size="small" onclick={close} />
      </div>
      <div class="row">
        <TextField
          class="grow"
          icon={Search}
          label="Find a type"
          placeholder="Find a type"
          bind:value={query}
          {@attach (field) => void requestAnimationFrame(() => field.focus())}
        />
        {#if query && rows.length > 0}<Button onclick={showOnlyListed}>Only these</Button>{/if}
      </div>
      {#if rows.length === 0}
        <p class="muted">{query ? 'No type here has that name.' : `There are no ${kind} near the camera.`}</p>
      {:else}
        <VirtualList label="Types on view" items={rows} rowHeight={26}>
          {#snippet row([type, count])}
            <label class="row">
              <input
                type="checkbox"
                aria-label={nameOf(kind, type)}
                bind:checked={
                  () => !controls.hiding[kind].includes(type),
                  (shown) => controls.setHidden(kind, type, !shown)
                }
              />
              {#if kind === 'blocks'}<BlockIcon block={editor.defaultState(type)} size={18} />{/if}
              <span class="grow truncate">{nameOf(kind, type)}</span>
              <span class="muted">{formatNumber(count)}</span>
            </label>
          {/snippet}
        </VirtualList>
      {/if}
    </div>
  </Popup>
</div>

<style>
  .types {
    --popup-height: 380px;
    display: contents;
  }

  .body {
    display: flex;
    flex-direction: column;
    gap: 6px;
    height: 360px;
    padding: var(--space-2);
    outline: none;
  }

  label {
    padding: 0 var(--space-1);
    border-radius: var(--radius);
    cursor: pointer;
  }

  label:hover {
    background: var(--hover);
  }

  input {
    margin: 0;
  }
</style>
