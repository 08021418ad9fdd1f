<!-- @component Says what is hidden, for as long as anything is, and brings it back. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import { settingsOf } from '../view-settings.svelte.ts';
  import { nameOf, type VisibilityControls } from './controls.svelte.ts';
  import SliceRow from './SliceRow.svelte';

  /** Any more are counted, and the list of types has them. */
  const MAX_TYPES_NAMED = 4;

  const { controls }: { controls: VisibilityControls } = $props();
  const editor = getEditor();
  const settings = settingsOf(editor.preferences);
  const { hiding } = $derived(controls);

  const types = $derived(
    (['blocks', 'entities'] as const).flatMap((kind) =>
      hiding[kind].map((type) => ({
        label: nameOf(kind, type),
        undo: () => controls.setHidden(kind, type, false),
      })),
    ),
  );
  const chips = $derived(
    [
      hiding.xRay && { label: 'Plain blocks (x-ray)', undo: () => (hiding.xRay = false) },
      hiding.isolated && { label: 'All but the selection', undo: () => controls.toggleIsolation() },
      !settings.entities && { label: 'Entities', undo: () => settings.set('entities', true) },
      ...types.slice(0, MAX_TYPES_NAMED),
    ].flatMap((chip) => chip || []),
  );
</script>

<section class="floating" aria-label="Hidden">
  <header class="row">
    <h2 class="grow">Hidden</h2>
    <Button
      onclick={() => controls.showAll()}
      {@attach tooltip('Show all that you have hidden', editor.keysOf('view.showAll'))}
    >
      Show all
    </Button>
  </header>
  {#each controls.slicedAxes as axis (axis)}
    {@const slice = hiding.slices[axis]}
    {#if slice}<SliceRow {controls} {axis} {slice} />{/if}
  {/each}
  {#if chips.length > 0}
    <div class="chips">
      {#each chips as { label, undo }, place (place)}
        <button type="button" aria-label="Show again: {label}" onclick={undo}>
          <span class="truncate">{label}</span><X size={11} class="muted" aria-hidden="true" />
        </button>
      {/each}
      {#if types.length > MAX_TYPES_NAMED}
        <button type="button" onclick={() => (controls.listingTypes = true)}>
          {types.length - MAX_TYPES_NAMED} more…
        </button>
      {/if}
    </div>
  {/if}
</section>

<style>
  section {
    --control: 22px;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    width: 232px;
    max-width: 100%;
    padding: 5px 5px 6px 10px;
    overflow: hidden auto;
  }

  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }

  .chips button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    max-width: 100%;
    height: 20px;
    padding: 0 7px;
    border: 1px solid var(--border-strong);
    border-radius: 10px;
    font-size: var(--text-small);
  }

  .chips button:hover {
    background: var(--hover);
  }
</style>
