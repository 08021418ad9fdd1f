<!-- @component Shows over a block how long it has until its next schedule fires. -->
<script lang="ts">
  import { add } from '#shared/geometry.ts';
  import { placeOf } from '#shared/schedule-place.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import { formatNumber } from '../../ui/format.ts';
  import { drawOverlay } from '../../viewport/draw-overlay.svelte.ts';
  import type { Shape } from '../../viewport/viewport-api.ts';

  /** Only the soonest are shown. */
  const MAX_COUNTDOWNS = 64;

  const editor = getEditor();
  const tick = $derived(editor.status.tick);
  const shown = $derived(editor.preferences.get('countdowns', true));
  const soonest = new Live(
    editor.client,
    'schedules.list',
    () => (shown ? { limit: MAX_COUNTDOWNS } : undefined),
    ['schedules'],
  );

  const labels = $derived.by(() => {
    const here = soonest.value?.schedules.filter(
      (schedule) => schedule.dimension === editor.dimension && placeOf(schedule),
    );
    return [...Map.groupBy(here ?? [], ({ pos }) => String(pos)).values()].map(
      ([{ name, due, pos }]): Shape => {
        const left = formatNumber(Math.max(0, due - tick));
        return {
          kind: 'label',
          at: add(pos, [0.5, 1.2, 0.5]),
          text: name ? `${name} in ${left}` : `in ${left}`,
          colour: 'var(--accent)',
        };
      },
    );
  });

  drawOverlay('countdowns', () => labels);
  $effect(() =>
    editor.addActions([
      {
        id: 'schedule.new',
        label: 'New schedule…',
        group: 'Time',
        shortcut: 'T',
        run: () => editor.schedule(),
      },
      {
        id: 'schedule.animation',
        label: 'Animate the selection…',
        group: 'Time',
        shortcut: 'Shift+T',
        run: () => editor.schedule({ adds: 'animation' }),
      },
      {
        id: 'schedule.effect',
        label: 'Add a sound, title or other effect…',
        group: 'Time',
        run: () => editor.schedule({ adds: 'effect' }),
      },
      {
        id: 'view.countdowns',
        label: 'Show or hide countdowns on blocks',
        group: 'Camera',
        run: () => editor.preferences.set('countdowns', !shown),
      },
    ]),
  );
</script>
