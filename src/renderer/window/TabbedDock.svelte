<!-- @component The side or the bottom dock. Its size, its tab and whether it is open are remembered. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import { getEditor } from '../client/editor.svelte.ts';
  import Docked from '../panels/Docked.svelte';
  import { getDocks } from '../panels/docks.ts';
  import Splitter from '../ui/Splitter.svelte';
  import Tabs from '../ui/Tabs.svelte';

  /** Until it is resized, a dock takes its `share` of the window, or `least` if that is more. */
  const SHAPES = {
    side: {
      label: 'Side panels',
      orientation: 'vertical',
      share: 0.2,
      least: 320,
      min: 280,
      room: innerWidth,
    },
    bottom: {
      label: 'Bottom panels',
      orientation: 'horizontal',
      share: 0.32,
      least: 184,
      min: 120,
      room: innerHeight,
    },
  } as const;
  const MOST_OF_WINDOW = 0.6;

  const { dock }: { dock: keyof typeof SHAPES } = $props();
  const editor = getEditor();
  const { preferences } = editor;
  const panelsOf = getDocks();

  const { label, orientation, share, least, min, room } = $derived(SHAPES[dock]);
  const panels = $derived(panelsOf(dock));
  const max = $derived(Math.max(min, Math.round((room.current ?? 0) * MOST_OF_WINDOW)));
  const usual = $derived(Math.max(least, Math.round((room.current ?? 0) * share)));
  let size = $derived(Math.min(preferences.get(`${dock}.size`, usual), max));
  const current = $derived(panels.find(({ id }) => id === preferences.get(`${dock}.tab`, '')) ?? panels[0]);

  let section = $state<HTMLElement>();

  async function show(id: string, focus = false): Promise<void> {
    if (!panels.some((panel) => panel.id === id)) return;
    editor.pendingTabAction = undefined;
    preferences.set(`${dock}.tab`, id);
    preferences.set(`${dock}.open`, true);
    if (!focus) return;
    await tick();
    const find = (selector: string) => section?.querySelector<HTMLElement>(selector);
    (find('[data-entry] input') ?? find('[data-entry]') ?? find('[role=tab][aria-selected=true]'))?.focus();
  }

  $effect(() => editor.panelWanted.add(({ id, focus }) => show(id, focus)));
  $effect(() =>
    editor.addActions(
      panels.map(({ id, title, shortcut }) => ({
        id: `panel.${id}`,
        label: `Show ${title}`,
        group: 'Panels',
        shortcut,
        run: () => show(id, true),
      })),
    ),
  );
  $effect(() =>
    editor.addActions(
      panels.flatMap(({ id, title, actions = [] }) =>
        actions.map((action) => ({
          ...action,
          group: title,
          run() {
            void show(id);
            editor.pendingTabAction = action.id;
          },
        })),
      ),
    ),
  );
</script>

{#if current && preferences.get(`${dock}.open`, true)}
  <section class={dock} aria-label={label} data-region style:--size="{size}px" bind:this={section}>
    <Splitter
      label="Resize {label.toLowerCase()}"
      {orientation}
      bind:size
      {min}
      {max}
      onresize={(wanted) => preferences.set(`${dock}.size`, wanted)}
    />
    <Tabs {label} tabs={panels} compact={dock === 'side'} bind:value={() => current.id, show}>
      <Docked {dock} only={(panel) => panel === current} />
    </Tabs>
  </section>
{/if}

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    background: var(--panel);
  }

  .side {
    grid-area: side;
    width: var(--size);
    border-left: 1px solid var(--border);
  }

  .bottom {
    grid-area: bottom;
    height: var(--size);
    border-top: 1px solid var(--border);
  }
</style>
