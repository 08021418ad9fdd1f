<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import Docked from '../panels/Docked.svelte';
  import { shortId } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { keyLabels, wordKeys } from '../ui/shortcuts.ts';
  import { tooltip } from '../ui/tooltip.ts';

  const editor = getEditor();
  const { job } = $derived(editor.session);
  const hints = $derived.by(() => {
    const [flying, help] = [editor.session.flyingKeys, editor.keysOf('help.shortcuts')];
    return [
      'Right-drag to look around',
      'Right-click for a menu',
      flying && `${keyLabels(flying).join(' ')} to fly`,
      help && `${wordKeys(help)} for all shortcuts`,
    ].filter(Boolean);
  });
</script>

<footer class="muted">
  <div class="row grow">
    {#if editor.hover}
      <span class="pos" data-testid="hovered">{wordPos(editor.hover.pos)}</span>
      <span class="truncate">{shortId(editor.hover.state)}</span>
    {:else}
      <span class="truncate">{hints.join(' · ')}</span>
    {/if}
  </div>
  <Docked dock="status" />
  {#if job}
    <div class="job row">
      <span>{job.label}</span>
      <ProgressBar label={job.label} value={job.progress} --width="120px" />
      <IconButton
        icon={X}
        label="Cancel"
        shortcut={editor.keysOf('job.cancel')}
        size="small"
        onclick={() => editor.session.run('job.cancel')}
      />
    </div>
  {/if}
  <span {@attach tooltip(`Every change is saved as it is made, to ${editor.project.path}`)}>
    Java {editor.project.gameVersion}
  </span>
</footer>

<style>
  footer {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    height: 24px;
    padding: 0 var(--space-3);
    border-top: 1px solid var(--border);
    font-size: var(--text-small);
    white-space: nowrap;
  }

  .pos,
  .job {
    color: var(--text);
  }

  .pos {
    word-spacing: 0.4em;
  }
</style>
