<!-- @component Recent lines of chat. Opened, it has the older ones too, and runs commands as the player. -->
<script lang="ts">
  import MessageSquare from '@lucide/svelte/icons/message-square';
  import type { ChatLine } from '#shared/api/players.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import TextField from '../../ui/TextField.svelte';
  import StyledText from './StyledText.svelte';

  const SHOWN_TICKS = 200;
  const FADE_TICKS = 20;
  const RECENT_LINES = 10;

  const { lines, player }: { lines: readonly ChatLine[]; player: string | undefined } = $props();
  const editor = getEditor();

  let open = $state(false);
  let typed = $state('');
  const shown = $derived(open ? lines : lines.filter(({ age }) => age < SHOWN_TICKS).slice(-RECENT_LINES));

  function follow({ action, value }: { action: string; value: string }): void {
    if (action === 'open_url') editor.tell(`This link leads to ${value}`);
    else if (action === 'copy_to_clipboard') editor.tell(`This link would copy: ${value}`);
    else if (!player) editor.tell(`Add a stand-in player in the Game tab, to run ${value}`);
    else if (action === 'suggest_command') [open, typed] = [true, value];
    else void editor.standIns.run(player, value);
  }

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const line = typed.trim();
    if (!player || !line) return;
    // Cleared at once, so that the next line can be typed. A refused one comes back.
    typed = '';
    if (!(await editor.standIns.run(player, line.startsWith('/') ? line : `say ${line}`))) typed ||= line;
  }
</script>

<div class="chat" class:open class:besideGuide={editor.session.guiding}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <div class="lines" role="group" aria-label="Chat" tabindex={open ? 0 : undefined}>
    <ul>
      {#each shown as { record, age, text } (record)}
        <li style:opacity={open ? 1 : Math.min(1, (SHOWN_TICKS - age) / FADE_TICKS)}>
          <StyledText spans={text} onclick={follow} />
        </li>
      {/each}
    </ul>
  </div>
  <form class="floating" onsubmit={send}>
    <IconButton icon={MessageSquare} label="Open the chat" pressed={open} onclick={() => (open = !open)} />
    {#if open && player}
      <TextField
        class="grow"
        label="Chat as {player}"
        placeholder="A message, or a /command, from {player}"
        bind:value={typed}
      />
    {:else if player}
      <span class="truncate">{player}</span>
    {/if}
  </form>
</div>

<style>
  .chat {
    position: absolute;
    bottom: 84px;
    left: var(--space-2);
    width: min(440px, 46cqw);
  }

  .besideGuide {
    left: 280px;
  }

  /* With no room beside the guide, it goes above it. */
  @container stage (width < 540px) {
    .besideGuide {
      bottom: 220px;
      left: var(--space-2);
    }
  }

  /* Reversed, so that it rests at the newest line. */
  .lines {
    display: flex;
    flex-direction: column-reverse;
    width: fit-content;
    max-height: 32cqh;
    margin-bottom: var(--space-1);
    overflow: hidden;
    border-radius: 3px;
  }

  .open .lines {
    width: auto;
    max-height: 50cqh;
    overflow-y: auto;
    pointer-events: auto;
    user-select: text;
  }

  li {
    min-height: 1.35em;
    padding: 0 6px;
    background: var(--ground);
    overflow-wrap: anywhere;
    text-wrap: wrap;
  }

  form {
    display: flex;
    align-items: center;
    gap: 2px;
    width: fit-content;
    max-width: 100%;
    padding: 2px;
    color: var(--text);
    font-size: var(--text-normal);
    text-shadow: none;
  }

  .open form:has(:global(input)) {
    width: auto;
  }

  form > span {
    padding-right: var(--space-2);
  }
</style>
