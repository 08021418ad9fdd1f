<!-- @component Outlines and names the blocks that are probed. -->
<script lang="ts">
  import { cellBox } from '#shared/editing/region.ts';
  import { add } from '#shared/geometry.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import { drawOverlay } from '../../../viewport/draw-overlay.svelte.ts';
  import type { Shape } from '../../../viewport/viewport-api.ts';
  import { MARK_COLOURS } from '../marks.ts';

  const PREFERENCE = 'debugger.probeMarks';

  const editor = getEditor();
  const probes = new Live(editor.client, 'signals.probes', () => ({}), ['probes']);
  const shown = $derived(editor.preferences.get(PREFERENCE, true));
  // An entity's probe is left out: its position is only where the entity once was.
  const onBlocks = $derived(
    (probes.value ?? []).flatMap((probe) =>
      'pos' in probe && !probe.entity && probe.dimension === editor.dimension ? probe : [],
    ),
  );

  drawOverlay('probes', () =>
    (shown ? onBlocks : []).flatMap(({ pos, name }): Shape[] => [
      { kind: 'box', box: cellBox(pos), colour: MARK_COLOURS.probe },
      { kind: 'label', at: add(pos, [0.5, 1, 0.5]), text: name, colour: MARK_COLOURS.probe },
    ]),
  );
  $effect(() =>
    editor.addActions([
      {
        id: 'debug.probeMarks',
        label: 'Show or hide the marks of probes',
        group: 'Debugger',
        run: () => editor.preferences.set(PREFERENCE, !shown),
      },
    ]),
  );
</script>
