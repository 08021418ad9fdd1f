<!-- @component Draws entities, and what is on signs and banners. It labels the entity that is pointed at or inspected. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_FIGURE_RADIUS, type FigureUpdate, type Subject } from '#shared/api/figures.ts';
  import { AIR } from '#shared/blocks/states.ts';
  import { clamp } from '#shared/clamp.ts';
  import { messageOf } from '#shared/errors.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { boxShape } from '../overlays/geometry.ts';
  import { settingsOf } from '../view-settings.svelte.ts';
  import type { Shape } from '../viewport-api.ts';
  import type { WorldView } from '../world-view.ts';
  import { Feed } from './feed.ts';
  import type { Figure } from './figure.ts';
  import { Kit } from './models/kit.ts';
  import { outlineOf } from './pointing.ts';

  /** How long a figure takes over a step made by hand, and over a tick of a running clock. */
  const STEP_MS = 120;
  const TICK_MS = { least: 50, most: 1000 };
  const HOVER_COLOUR = '#ffffffb0';

  const props: { view: WorldView; onfail: (reason: string) => void } = $props();
  const view = untrack(() => props.view);
  const { scene, crowd } = view;
  const editor = getEditor();
  const settings = settingsOf(editor.preferences);
  const feed = new Feed(editor.client, receive);

  const kit = $derived(new Kit(view.looks, editor.catalog));
  const tick = $derived(editor.status.tick);
  const viewer = $derived(editor.standIns.viewer?.id);
  const hovered = $derived(editor.hover?.entity);
  const inspected = $derived(editor.inspectedEntity);
  let shownTick = 0;
  let shownDimension = $state<string>();

  /** Figures glide through a step or a tick of play. An edit or a jump shows at once. */
  function receive(update: FigureUpdate, dimension: string): void {
    const { playing, rate } = editor.status;
    const stepped = Math.abs(tick - shownTick) === 1;
    const duration = playing
      ? clamp(1000 / Math.abs(rate), TICK_MS.least, TICK_MS.most)
      : stepped
        ? STEP_MS
        : 0;
    shownTick = tick;
    shownDimension = dimension;
    if (crowd.apply(update, performance.now(), duration)) scene.invalidate();
  }

  function refresh(): void {
    scene.waitFor(feed.refresh().catch((error: unknown) => props.onfail(messageOf(error))));
  }

  function showsBlockOf(subject: Subject): boolean {
    const { filter, looks } = scene.scenery.shown;
    const block = 'block' in subject && subject.block;
    return !block || filter.shown(looks.states.internText(block)) !== AIR;
  }

  function marksOf(id: string | undefined, colour: string): Shape[] {
    const outline = id === undefined ? undefined : outlineOf(crowd, id);
    if (!outline) return [];
    return [
      { ...boxShape(outline.box, colour), fill: 0.06 },
      { kind: 'label', at: outline.top, text: outline.label },
    ];
  }

  function mark(): void {
    const pointed = hovered === inspected ? undefined : hovered;
    view.draw('entities', [...marksOf(inspected, 'var(--accent)'), ...marksOf(pointed, HOVER_COLOUR)]);
  }

  function animate(): void {
    const { dimension, distance } = scene.options;
    const { x, z } = scene.rig.centreOfView;
    const area = {
      dimension,
      centre: [x >> 4, z >> 4],
      radius: Math.min(distance, MAX_FIGURE_RADIUS),
    } as const;
    if (scene.placedIn === dimension && feed.watch(area)) refresh();
    if (crowd.prepare(performance.now(), scene.stage.camera)) scene.invalidate();
    mark();
  }

  $effect(() => {
    const [{ visibility }, { entities, invisibles }, eyes] = [view, settings, viewer];
    const shows = ({ id, pos, look: { entity, subject } }: Figure): boolean =>
      entity
        ? entities && id !== eyes && visibility.showsEntity(entity.type, pos)
        : visibility.showsPlace(pos) && showsBlockOf(subject);
    const isHere = shownDimension === editor.dimension;
    crowd.choose({ kit, ghosts: invisibles, shows: (figure) => isHere && shows(figure) });
    scene.invalidate();
  });
  // A display glides on through ticks in which nothing happens.
  $effect(() => {
    void tick;
    untrack(refresh);
  });
  $effect(() => editor.client.follow(['entities', 'blocks', 'blockEntities', 'stop'], refresh));
  $effect(mark);
  $effect(() => scene.animate.add(animate));
  $effect(() => () => {
    feed.watch(undefined);
    crowd.dispose();
  });
</script>
