<!-- @component Says so where there are barriers, light blocks or structure voids that are not drawn. -->
<script lang="ts">
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { INVISIBLE_BLOCKS } from '#shared/blocks/invisible.ts';
  import { chunkKey } from '#shared/geometry.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { displayName } from '../../ui/format.ts';
  import { tooltip } from '../../ui/tooltip.ts';
  import { settingsOf } from '../view-settings.svelte.ts';
  import type { WorldView } from '../world-view.ts';
  import { typesAmong } from './census.ts';

  const NAMES = new Intl.ListFormat('en-GB');

  const props: { view: WorldView } = $props();
  const { scene, hiding } = untrack(() => props.view);
  const { mirror } = scene;
  const editor = getEditor();
  const settings = settingsOf(editor.preferences);

  /** For each chunk that has any. */
  const found = new SvelteMap<number, string[]>();
  const hidden = $derived.by(() => {
    const present = [...found.values()].flat();
    return hiding.invisibleBlocks.filter((type) => present.includes(type));
  });
  const plurals = $derived(hidden.map((type) => `${displayName(type).toLowerCase()}s`));

  function look(cx: number, cz: number): void {
    const types = typesAmong(INVISIBLE_BLOCKS, mirror.chunk(cx, cz)?.sections.values() ?? [], mirror.states);
    if (types.length > 0) found.set(chunkKey(cx, cz), types);
    else found.delete(chunkKey(cx, cz));
  }

  $effect(() => mirror.arrived.add(({ pos }) => look(...pos)));
  $effect(() => mirror.dropped.add(({ pos }) => found.delete(chunkKey(...pos))));
  $effect(() => mirror.changed.add(({ min }) => look(min[0] >> 4, min[2] >> 4)));
</script>

{#if hidden.length > 0}
  <button
    type="button"
    class="floating muted"
    onclick={() => settings.set('invisibles', true)}
    {@attach tooltip('Show barriers, lights and markers', editor.keysOf('view.invisibles'))}
  >
    <EyeOff size={12} aria-hidden="true" />
    <span class="truncate">Hidden {NAMES.format(plurals)}</span>
    <b>Show</b>
  </button>
{/if}

<style>
  button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    max-width: min(100%, 232px);
    height: 24px;
    padding: 0 var(--space-2);
    font-size: var(--text-small);
  }

  b {
    color: var(--text);
    font-weight: 500;
  }

  button:hover b {
    color: var(--accent);
  }
</style>
