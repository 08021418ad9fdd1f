<!-- @component Captions the recent sounds, and plays each as the playhead passes it going forwards. -->
<script lang="ts">
  import Volume2 from '@lucide/svelte/icons/volume-2';
  import { onDestroy } from 'svelte';
  import { stops, type Screen } from '#shared/api/players.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { shortId } from '../../ui/format.ts';
  import { Speaker } from './speaker.ts';

  const MAX_CAPTIONS = 5;
  /** An older sound was jumped over, and stays silent. */
  const FRESH_TICKS = 10;

  const { tick, sounds, silences }: Pick<Screen, 'tick' | 'sounds' | 'silences'> = $props();
  const editor = getEditor();
  const speaker = new Speaker(editor.client);

  const audible = $derived(editor.preferences.get('screen.audible', true));
  const sounding = $derived(sounds.filter((sound) => !silences.some((silence) => stops(silence, sound))));
  const captions = $derived([...new Set(sounding.map(({ id }) => id))].slice(-MAX_CAPTIONS));
  let before: { readonly tick: number; readonly records: ReadonlySet<number> } | undefined;

  $effect(() => {
    const last = before;
    before = { tick, records: new Set(sounds.map(({ record }) => record)) };
    if (!audible || !last || tick < last.tick) return speaker.stop();
    for (const silence of silences) speaker.stop(silence);
    for (const sound of sounding)
      if (sound.age < FRESH_TICKS && !last.records.has(sound.record)) void speaker.play(sound);
  });
  onDestroy(() => speaker.dispose());
</script>

{#if captions.length > 0}
  <ul aria-label="Sounds">
    {#each captions as id (id)}
      <li class="row"><Volume2 size={12} aria-hidden="true" /><span class="truncate">{shortId(id)}</span></li>
    {/each}
  </ul>
{/if}

<style>
  /* Beside the map. */
  ul {
    position: absolute;
    right: calc(clamp(96px, 22cqh, 168px) + 2 * var(--space-2));
    bottom: 84px;
    max-width: 28cqw;
    padding: 1px 6px;
    border-radius: 3px;
    background: var(--ground);
    font-size: var(--text-small);
  }
</style>
