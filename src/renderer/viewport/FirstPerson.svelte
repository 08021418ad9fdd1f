<!-- @component Keeps the camera in a stand-in's eyes. Moving the camera then moves the stand-in, once it rests. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { clamp } from '#shared/clamp.ts';
  import { mapPos } from '#shared/editing/region.ts';
  import { add } from '#shared/geometry.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { facingOf, forwardOf } from './camera/facing.ts';
  import { settingsOf } from './view-settings.svelte.ts';
  import type { WorldView } from './world-view.ts';

  const REST_MS = 250;
  /** Straight up or down, the camera would lose the yaw. */
  const STEEPEST = 89.9;
  const PIVOT_DISTANCE = 4;

  const props: { view: WorldView } = $props();
  const view = untrack(() => props.view);
  const editor = getEditor();
  const { standIns } = editor;
  const settings = settingsOf(editor.preferences);

  const name = $derived(standIns.viewer?.name);
  const isOn = $derived(name !== undefined);
  /** The user has moved the camera, and the stand-in has yet to catch up. */
  let steering = $state(false);
  let placing = false;
  let resting: ReturnType<typeof setTimeout> | undefined;

  async function bringAlong(): Promise<void> {
    const [{ viewer }, { position, forward }, timer] = [standIns, view.camera, resting];
    if (viewer) await standIns.move(viewer.name, add(position, [0, -viewer.eyeHeight, 0]), facingOf(forward));
    await standIns.refresh();
    if (timer === resting) steering = false;
  }

  function noteMove(): void {
    if (placing) return;
    steering = true;
    clearTimeout(resting);
    resting = setTimeout(bringAlong, REST_MS);
  }

  $effect(() => {
    if (!isOn) return;
    const dimension = untrack(() => editor.dimension);
    const [position, pivot] = [view.camera.position, view.scene.rig.pivot.toArray()];
    // Being sent somewhere, as by a click on an event, takes the camera out and leaves the stand-in where it is.
    let wasSent = false;
    const stopSending = view.placed.add(() => {
      if (placing) return;
      wasSent = true;
      standIns.firstPerson = false;
    });
    const stop = view.scene.rig.moved.add(noteMove);
    settings.firstPerson = true;
    return () => {
      stop();
      stopSending();
      clearTimeout(resting);
      settings.firstPerson = steering = false;
      if (!wasSent && editor.dimension === dimension) view.place(position, pivot);
    };
  });

  $effect(() => {
    const { viewer } = standIns;
    if (!viewer || steering) return;
    const eyes = add(viewer.pos, [0, viewer.eyeHeight, 0]);
    const forward = forwardOf({ yaw: viewer.yaw, pitch: clamp(viewer.pitch, -STEEPEST, STEEPEST) });
    placing = true;
    editor.dimension = viewer.dimension;
    view.place(
      eyes,
      mapPos(eyes, (start, axis) => start + forward[axis] * PIVOT_DISTANCE),
    );
    placing = false;
  });
</script>

{#if name !== undefined}
  <span class="crosshair"></span>
  <p class="floating row">
    <span class="truncate">Through the eyes of <b>{name}</b></span>
    <Button onclick={() => (standIns.firstPerson = false)}>Leave</Button>
  </p>
{/if}

<style>
  .crosshair {
    position: absolute;
    inset: 0;
    width: 15px;
    height: 15px;
    margin: auto;
    background:
      linear-gradient(#fffc 0 0) center / 100% 1px no-repeat,
      linear-gradient(#fffc 0 0) center / 1px 100% no-repeat;
    filter: drop-shadow(0 0 1px #000);
  }

  p {
    position: absolute;
    bottom: 64px;
    left: 50%;
    max-width: 60cqw;
    translate: -50%;
    padding: 2px 2px 2px var(--space-2);
  }
</style>
