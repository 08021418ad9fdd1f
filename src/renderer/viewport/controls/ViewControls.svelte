<!-- @component The buttons in the view's corner, and under them what is hidden. -->
<script lang="ts">
  import Focus from '@lucide/svelte/icons/focus';
  import Layers from '@lucide/svelte/icons/layers';
  import MapIcon from '@lucide/svelte/icons/map';
  import LocateFixed from '@lucide/svelte/icons/locate-fixed';
  import Orbit from '@lucide/svelte/icons/orbit';
  import Plane from '@lucide/svelte/icons/plane';
  import { untrack } from 'svelte';
  import { getEditor } from '../../client/editor.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import ActionButton from '../../window/ActionButton.svelte';
  import type { Navigation } from '../camera/navigation.svelte.ts';
  import { settingsOf } from '../view-settings.svelte.ts';
  import { VisibilityControls } from '../visibility/controls.svelte.ts';
  import HiddenCard from '../visibility/HiddenCard.svelte';
  import InvisiblesNote from '../visibility/InvisiblesNote.svelte';
  import ShowMenu from '../visibility/ShowMenu.svelte';
  import TypeList from '../visibility/TypeList.svelte';
  import type { WorldView } from '../world-view.ts';
  import { cameraActions } from './camera-actions.ts';

  const { view, navigation }: { view: WorldView; navigation: Navigation } = $props();
  const editor = getEditor();
  const settings = settingsOf(editor.preferences);
  const controls = new VisibilityControls(
    editor,
    untrack(() => view),
  );

  const toggleMode = (): void => settings.set('camera', settings.mode === 'fly' ? 'orbit' : 'fly');
  const toggleMap = (): void => settings.set('map', !settings.map);

  $effect(() =>
    editor.addActions([
      ...cameraActions(navigation),
      {
        id: 'view.mode',
        label: 'Orbit or fly',
        group: 'Camera',
        shortcut: 'Shift+F',
        run: toggleMode,
      },
      { id: 'view.minimap', label: 'Show or hide the minimap', group: 'Camera', run: toggleMap },
    ]),
  );
</script>

<div class="floating buttons" role="group" aria-label="View">
  <IconButton
    icon={settings.mode === 'fly' ? Plane : Orbit}
    label={settings.mode === 'fly'
      ? 'Flying: right-drag looks around'
      : 'Orbiting: right-drag circles what you point at'}
    shortcut={editor.keysOf('view.mode')}
    onclick={toggleMode}
  />
  <ActionButton id="view.frame" icon={Focus} />
  <ActionButton id="view.goTo" icon={LocateFixed} />
  <IconButton
    icon={Layers}
    label="Height slice"
    shortcut={editor.keysOf('view.slice')}
    pressed={view.hiding.slices.y !== undefined}
    onclick={() => controls.toggleSlice('y')}
  />
  <ShowMenu {controls} />
  <IconButton icon={MapIcon} label="Minimap" pressed={settings.map} onclick={toggleMap} />
</div>
<div class="notes">
  {#if controls.hidesAnything}<HiddenCard {controls} />{/if}
  <InvisiblesNote {view} />
</div>
{#if controls.listingTypes}<TypeList {view} {controls} anchor="--view-buttons" />{/if}

<style>
  .buttons {
    position: absolute;
    top: var(--space-2);
    right: var(--space-2);
    display: flex;
    gap: 2px;
    padding: 3px;
    anchor-name: --view-buttons;
  }

  /* The minimap is on most of the time, which is nothing to draw the eye to. */
  .buttons > :global([aria-pressed='true']:last-child) {
    background: var(--hover);
    color: var(--text);
  }

  .notes {
    position: absolute;
    inset: 46px var(--space-2) 64px;
    display: flex;
    flex-direction: column;
    align-items: end;
    gap: var(--space-1);
  }

  /* The tool's card needs the top, and leaves the right edge and the foot free. */
  @container (width < 520px) {
    .buttons {
      flex-direction: column;
    }

    .notes {
      top: auto;
      align-items: start;
      justify-content: end;
      height: 92px;
    }
  }
</style>
