<!-- @component The minimap, and the large map that it opens into. -->
<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import { MAX_COORDINATE } from '#shared/geometry.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import ActionButton from '../../window/ActionButton.svelte';
  import { OpenedBy } from '../../window/opened-by.svelte.ts';
  import type { Navigation } from '../camera/navigation.svelte.ts';
  import { settingsOf } from '../view-settings.svelte.ts';
  import type { WorldView } from '../world-view.ts';
  import ChunkBar from './ChunkBar.svelte';
  import { MapChunks } from './map-chunks.svelte.ts';
  import { MapTiles } from './map-tiles.ts';
  import MapCanvas from './MapCanvas.svelte';

  const { view, navigation }: { view: WorldView; navigation: Navigation } = $props();
  const editor = getEditor();
  const settings = settingsOf(editor.preferences);
  const large = new OpenedBy({ id: 'view.map', label: 'Open the map', group: 'Camera', shortcut: 'Shift+M' });
  const tiles = new MapTiles(editor.client);
  const chunks = new MapChunks(editor);

  function travel(x: number, z: number): void {
    large.close();
    void navigation.travelTo(x, z);
  }

  $effect(() => {
    // Only changes in view are heard of, so the large map starts by asking again.
    void large.isOpen;
    tiles.show({
      dimension: editor.dimension,
      ceiling: navigation.slice ?? MAX_COORDINATE,
      looks: view.looks,
    });
  });
  $effect(() => view.scene.mirror.changed.add((box) => tiles.invalidate(box)));
  $effect(() =>
    view.scene.mirror.arrived.add(({ pos: [cx, cz] }) =>
      tiles.invalidate({ min: [16 * cx, 0, 16 * cz], max: [16 * cx, 0, 16 * cz] }),
    ),
  );
  $effect(() => {
    void [large.isOpen, editor.dimension];
    chunks.reset();
    return editor.client.follow([], () => {
      chunks.forget();
      tiles.invalidate();
    });
  });
  $effect(() => () => tiles.dispose());
</script>

{#if large.isOpen}
  <Dialog title="Map" width={920} onclose={large.close}>
    <div class="stack">
      <div class="large"><MapCanvas {view} {tiles} {chunks} ontravel={travel} /></div>
      <ChunkBar {chunks} />
      <p class="muted">
        Click to travel there. Drag to move the map, and scroll to zoom. North is up. Shift-drag to select
        chunks; deleting them can be undone.
      </p>
    </div>
  </Dialog>
{:else if settings.map}
  <div class="floating mini" data-testid="minimap">
    <MapCanvas {view} {tiles} ontravel={travel} />
    <div class="floating open"><ActionButton id="view.map" icon={Maximize2} /></div>
  </div>
{/if}

<style>
  .large {
    position: relative;
    height: min(560px, 100vh - 290px);
    border-radius: var(--radius);
  }

  .mini {
    position: absolute;
    right: var(--space-2);
    bottom: var(--space-2);
    width: clamp(96px, 22cqh, 168px);
    aspect-ratio: 1;
  }

  /* The hotbar needs the room. */
  @container (width < 540px) {
    .mini {
      display: none;
    }
  }

  .open {
    position: absolute;
    top: 2px;
    right: 2px;
    opacity: 0;
    transition: opacity var(--quick);
  }

  .mini:is(:hover, :focus-within) .open {
    opacity: 1;
  }
</style>
