<!-- @component The stand-in players. The window shows the screen of the chosen one, and clicks as it. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import Focus from '@lucide/svelte/icons/focus';
  import HeartPulse from '@lucide/svelte/icons/heart-pulse';
  import LogOut from '@lucide/svelte/icons/log-out';
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import type { PlayerView } from '#shared/api/players.ts';
  import { mapPos } from '#shared/editing/region.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Section from '../../fields/Section.svelte';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Switch from '../../ui/Switch.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { onTabAction } from '../tab-actions.svelte.ts';

  const editor = getEditor();
  const { standIns, preferences } = editor;
  let typed = $state('');

  async function add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const name = typed;
    if ((await standIns.add(name.trim() || undefined)) && typed === name) typed = '';
  }

  function find({ dimension, pos }: PlayerView): void {
    editor.dimension = dimension;
    editor.viewport?.focus(mapPos(pos, Math.floor));
  }

  onTabAction('players.add', () => standIns.add());
</script>

<Section title="Stand-in players">
  <div class="stack">
    {#if standIns.all.length > 0}
      <ul aria-label="Stand-in players">
        {#each standIns.all as player (player.name)}
          {@const { name, alive, gameMode } = player}
          {@const isChosen = name === standIns.chosen?.name}
          <li class:isChosen>
            <button
              type="button"
              class="row grow"
              aria-pressed={isChosen}
              onclick={() => standIns.choose(name)}
            >
              <span class="truncate">{name}</span>
              <small class="muted">{alive ? gameMode : 'dead'}</small>
            </button>
            {#if !alive}
              <IconButton
                icon={HeartPulse}
                label="Respawn {name}"
                size="small"
                onclick={() => standIns.act(name, 'respawn')}
              />
            {/if}
            <IconButton
              icon={Eye}
              label="Look through the eyes of {name}"
              size="small"
              pressed={isChosen && standIns.firstPerson}
              onclick={() => {
                standIns.firstPerson = !(isChosen && standIns.firstPerson);
                standIns.choose(name);
              }}
            />
            <IconButton icon={Focus} label="Go to {name}" size="small" onclick={() => find(player)} />
            <IconButton
              icon={LogOut}
              label="Have {name} leave"
              size="small"
              onclick={() => standIns.act(name, 'leave')}
            />
          </li>
        {/each}
      </ul>
    {:else}
      <p class="muted">A map takes a stand-in for a player who has joined. You see what it would see.</p>
    {/if}
    <form class="row" onsubmit={add}>
      <TextField
        class="grow"
        label="Name of a new stand-in"
        placeholder={standIns.freeName}
        maxlength={16}
        data-entry
        bind:value={typed}
      />
      <Button type="submit" icon={UserPlus}>Add a player</Button>
    </form>
    <Switch
      label="Show chat, titles and the sidebar"
      checked={preferences.get('screen.shown', true)}
      onchange={(on) => preferences.set('screen.shown', on)}
    />
    <Switch
      label="Play sounds from my game"
      checked={preferences.get('screen.audible', true)}
      onchange={(on) => preferences.set('screen.audible', on)}
    />
  </div>
</Section>

<style>
  li {
    display: flex;
    align-items: center;
    padding-right: 2px;
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--hover);
  }

  li.isChosen {
    background: var(--accent-soft);
  }

  li > .row {
    height: var(--control);
    padding-left: var(--space-2);
  }
</style>
