<!-- @component All that ties a running view to the editor: its camera, its looks, and the controls over it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { getEditor } from '../client/editor.svelte.ts';
  import { Navigation } from './camera/navigation.svelte.ts';
  import GoTo from './controls/GoTo.svelte';
  import ViewControls from './controls/ViewControls.svelte';
  import Figures from './figures/Figures.svelte';
  import FirstPerson from './FirstPerson.svelte';
  import Loading from './Loading.svelte';
  import WorldMap from './map/WorldMap.svelte';
  import Packs from './packs/Packs.svelte';
  import Pistons from './Pistons.svelte';
  import Steering from './Steering.svelte';
  import { settingsOf } from './view-settings.svelte.ts';
  import type { WorldView } from './world-view.ts';

  const props: { view: WorldView } = $props();
  const view = untrack(() => props.view);
  const editor = getEditor();
  const settings = settingsOf(editor.preferences);
  const navigation = new Navigation(editor, view);
  const theme = $derived(editor.session.theme);
  let warned: string | undefined;

  function warn(reason: string): void {
    if (reason === warned || !editor.session.connected) return;
    warned = reason;
    editor.notices.emit({ level: 'warning', text: `Part of the world cannot be shown: ${reason}` });
  }

  $effect(() => view.scene.mirror.failed.add(warn));
  $effect(() => view.scene.scenery.failed.add(warn));
  $effect(() => view.scene.scenery.showOnly(view.visibility));
  $effect(() =>
    view.scene.configure({
      dimension: editor.dimension,
      theme,
      distance: settings.distance,
      shadows: settings.shadows,
      ground: navigation.ground,
    }),
  );
</script>

<Steering {view} />
<Packs {view} />
<Figures {view} onfail={warn} />
<Pistons {view} />
<div>
  <FirstPerson {view} />
  <ViewControls {view} {navigation} />
  <Loading {view} />
  <WorldMap {view} {navigation} />
</div>
<GoTo {navigation} />

<style>
  div {
    position: absolute;
    inset: 0;
    container-type: size;
    pointer-events: none;
  }

  div :global(dialog) {
    pointer-events: auto;
  }
</style>
