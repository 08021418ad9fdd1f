<!-- @component What the chosen stand-in would see and hear at the playhead, over the 3D view. -->
<script lang="ts">
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import Bossbars from './Bossbars.svelte';
  import Chat from './Chat.svelte';
  import Particles from './Particles.svelte';
  import PlayerHotbar from './PlayerHotbar.svelte';
  import Sidebar from './Sidebar.svelte';
  import Sounds from './Sounds.svelte';
  import StyledText from './StyledText.svelte';

  const editor = getEditor();
  const chosen = $derived(editor.standIns.chosen);
  const player = $derived(chosen?.name);
  const shown = $derived(editor.preferences.get('screen.shown', true));
  const found = new Live(editor.client, 'players.screen', () => (shown ? { player } : undefined), [
    'history',
    'stop',
  ]);
</script>

{#if found.value}
  {@const { tick, chat, title, actionBar, sidebar, bossbars, sounds, silences, particles } = found.value}
  <section aria-label="The player's screen">
    {#if bossbars.length > 0}<Bossbars {bossbars} />{/if}
    {#if title}
      <div class="title" role="group" aria-label="Title" style:opacity={title.opacity}>
        <p><StyledText spans={title.text} /></p>
        <p><StyledText spans={title.subtitle} /></p>
      </div>
    {/if}
    {#if actionBar}
      <p class="action" role="group" aria-label="Action bar" style:opacity={actionBar.opacity}>
        <StyledText spans={actionBar.text} />
      </p>
    {/if}
    {#if chosen?.hotbar.some(Boolean)}<PlayerHotbar player={chosen} />{/if}
    {#if sidebar}<Sidebar {sidebar} />{/if}
    {#key found.asked?.player}<Sounds {tick} {sounds} {silences} />{/key}
    {#if chat.length > 0 || player}<Chat lines={chat} {player} />{/if}
    <Particles bursts={particles} />
  </section>
{/if}

<style>
  /* The game's colours are made for a dark ground, so this is the same in both themes. */
  section {
    --ground: #000000a6;

    position: absolute;
    inset: 0;
    isolation: isolate;
    color: #fff;
    font-size: 13px;
    line-height: 1.35;
    text-wrap: nowrap;
    text-shadow: 0.07em 0.07em 0 #000b;
  }

  .title,
  .action {
    position: absolute;
    inset-inline: 0;
    overflow: hidden;
    text-align: center;
  }

  .title {
    z-index: 1;
    top: 50%;
    font-size: clamp(14px, 4cqh, 26px);
    translate: 0 -3.1em;
  }

  .title p:first-child {
    min-height: 1.35em;
    font-size: 2em;
    font-weight: 600;
  }

  .action {
    bottom: 60px;
    font-size: var(--text-large);
  }
</style>
