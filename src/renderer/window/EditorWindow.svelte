<script lang="ts" module>
  import type { PanelSpec } from '../panels/panel-spec.ts';

  const PANELS = Object.values(
    import.meta.glob<PanelSpec[]>('../**/panel.ts', { eager: true, import: 'panels' }),
  )
    .flat()
    .sort((a, b) => a.order - b.order);
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { setEditor, type Editor } from '../client/editor.svelte.ts';
  import Docked from '../panels/Docked.svelte';
  import { setDocks } from '../panels/docks.ts';
  import { editorActions } from './editor-actions.ts';
  import Header from './Header.svelte';
  import StatusBar from './StatusBar.svelte';
  import TabbedDock from './TabbedDock.svelte';
  import { windowCommands } from './window-commands.ts';
  import Settings from './Settings.svelte';

  const props: { editor: Editor } = $props();
  const editor = setEditor(untrack(() => props.editor));
  const panelsOf = setDocks((dock) => PANELS.filter((panel) => panel.dock === dock));

  editor.standIns.follow();
  $effect(() => editor.followProject());
  $effect(() => {
    const world = editor.viewport?.element;
    if (document.activeElement === document.body) world?.focus();
  });
  $effect(() => editor.addActions(editorActions(editor)));
  $effect(() => editor.commands.register(windowCommands(panelsOf)));
</script>

<svelte:head><title>{editor.project.title} · Tickstone</title></svelte:head>

<div class="window">
  <Header />
  <main>
    <div class="rail" data-region><Docked dock="rail" /></div>
    <div class="stage">
      <div class="viewport" data-region><Docked dock="viewport" /></div>
      <div class="overlay"><Docked dock="overlay" /></div>
    </div>
    <div class="beside"><Docked dock="beside" /></div>
    <TabbedDock dock="side" />
    <TabbedDock dock="bottom" />
    <Docked dock="background" />
    <Settings><Docked dock="settings" /></Settings>
  </main>
  <StatusBar />
</div>

<style>
  .window {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }

  main {
    display: grid;
    grid-template:
      'rail stage beside side' minmax(0, 1fr)
      'rail bottom bottom side' auto
      / auto minmax(0, 1fr) auto auto;
  }

  .beside {
    display: flex;
    grid-area: beside;
  }

  .rail {
    display: flex;
    flex-direction: column;
    grid-area: rail;
    border-right: 1px solid var(--border);
    background: var(--panel);
    overflow: hidden auto;
    scrollbar-width: none;
  }

  .stage {
    position: relative;
    grid-area: stage;
    overflow: hidden;
    isolation: isolate;
  }

  .viewport,
  .overlay {
    position: absolute;
    inset: 0;
  }

  .viewport {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  .overlay {
    container: stage / size;
    pointer-events: none;
  }
</style>
