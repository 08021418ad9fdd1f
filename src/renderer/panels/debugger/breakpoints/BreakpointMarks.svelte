<!-- @component Outlines the blocks that breakpoints watch, and shows the step at which one is hit. -->
<script lang="ts">
  import { cellBox } from '#shared/editing/region.ts';
  import { samePos } from '#shared/geometry.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import { drawOverlay } from '../../../viewport/draw-overlay.svelte.ts';
  import { getDebugging } from '../debugging.svelte.ts';

  const editor = getEditor();
  const debugging = getDebugging();
  const breakpoints = new Live(editor.client, 'breakpoints.list', () => ({}), ['breakpoints']);
  const inView = $derived(
    (breakpoints.value ?? []).flatMap(({ id, enabled, condition }) =>
      'box' in condition && condition.dimension === editor.dimension ? { id, enabled, ...condition } : [],
    ),
  );

  function toggle(): void {
    const pos = editor.aimedAt();
    const old = inView.find(
      ({ kind, box }) => kind === 'change' && samePos(box.min, pos) && samePos(box.max, pos),
    );
    if (old) void editor.ask('breakpoints.remove', { id: old.id });
    else
      void editor.ask('breakpoints.add', {
        condition: { kind: 'change', dimension: editor.dimension, box: cellBox(pos) },
      });
  }

  drawOverlay('breakpoints', () =>
    inView.filter(({ enabled }) => enabled).map(({ box }) => ({ kind: 'box', box, colour: 'var(--danger)' })),
  );
  $effect(() =>
    editor.client.on('breakpoint', (hit) => {
      debugging.hit = hit;
      if (hit.function === undefined) debugging.show('steps');
    }),
  );
  $effect(() =>
    editor.addActions([
      {
        id: 'debug.breakpoint',
        label: 'Add or remove a breakpoint on this block',
        group: 'Debugger',
        shortcut: 'F9',
        run: toggle,
      },
    ]),
  );
</script>
