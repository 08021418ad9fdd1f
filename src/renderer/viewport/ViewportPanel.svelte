<script lang="ts">
  import MonitorX from '@lucide/svelte/icons/monitor-x';
  import { untrack } from 'svelte';
  import { messageOf } from '#shared/errors.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Workings from './Workings.svelte';
  import { WorldView } from './world-view.ts';

  const FOCUSING_KEYS = ['Tab', 'F2', 'F6'];

  const editor = getEditor();
  let view = $state.raw<WorldView>();
  let failure = $state<string>();
  let working = $state(true);
  /** The view has the focus most of the time, so it shows that only when the keyboard has brought it there. */
  let tabbedTo = $state(false);

  function start(element: HTMLElement): (() => void) | undefined {
    try {
      editor.viewport = view = new WorldView(element, editor);
    } catch (error) {
      failure = messageOf(error);
      return undefined;
    }
    const { scene } = view;
    scene.contextChanged.add((now) => (working = now));
    scene.drawn.add(() => Object.assign(element.dataset, scene.stage.load));
    return () => {
      editor.viewport = editor.hover = undefined;
      scene.dispose();
    };
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="world"
  class:tabbedTo
  onkeyup={({ key }) => (tabbedTo ||= FOCUSING_KEYS.includes(key))}
  onblur={() => (tabbedTo = false)}
  onpointerdown={() => (tabbedTo = false)}
  role="application"
  aria-label="3D view of the world"
  tabindex="0"
  data-testid="viewport"
  {@attach (element) => untrack(() => start(element))}
>
  {#if failure}
    <EmptyState
      icon={MonitorX}
      title="The 3D view needs WebGL 2"
      hint="Update the graphics driver, or turn on hardware acceleration. {failure}"
    />
  {:else if !working}
    <p class="floating" role="status">The graphics driver was reset. Drawing the world again…</p>
  {/if}
</div>

{#if view}<Workings {view} />{/if}

<style>
  .world {
    position: relative;
    display: grid;
    place-content: center;
    outline: none;
    overflow: hidden;
    touch-action: none;
  }

  .tabbedTo::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 1px solid var(--accent);
    pointer-events: none;
  }

  .world :global(:is(canvas, .labels)) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }

  .world :global(.labels span) {
    position: absolute;
    max-width: 280px;
    padding: 0 5px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--floating);
    color: var(--text);
    font-size: var(--text-small);
    line-height: 16px;
    overflow-x: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
    translate: -50% calc(-100% - var(--stem));
  }

  .world :global(.labels .bold) {
    color: var(--on-accent);
    font-weight: 600;
  }

  .world :global(.labels span::after) {
    content: '';
    position: absolute;
    top: 100%;
    left: 50%;
    height: var(--stem);
    border-left: 1px solid;
    border-color: inherit;
  }

  p {
    position: relative;
    padding: var(--space-2) var(--space-3);
  }
</style>
