<!-- @component Shows what a bug report needs, for the user to read and copy. It sends nothing. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { getSession } from '../client/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { OpenedBy } from './opened-by.svelte.ts';

  const session = getSession();
  const dialog = new OpenedBy({ id: 'help.report', label: 'Report a problem…', group: 'Window' });
  let report = $state('');

  function describeGraphics(): string {
    const gl = document.createElement('canvas').getContext('webgl2');
    if (!gl) return 'no WebGL 2';
    const name = gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER;
    const description = String(gl.getParameter(name));
    // A page may have only so many contexts, and the oldest to go would be the 3D view's.
    gl.getExtension('WEBGL_lose_context')?.loseContext();
    return description;
  }

  async function gather(): Promise<void> {
    report = '';
    const page = [`Graphics: ${describeGraphics()}`, `Browser: ${navigator.userAgent}`];
    report = (await session.ask('app.problemReport', { page })) ?? '';
  }

  function copy(): void {
    session.copy(report);
    dialog.close();
  }

  $effect(() => {
    if (dialog.isOpen) void gather();
  });
</script>

{#if dialog.isOpen}
  <Dialog title="Report a problem" width={720} onclose={dialog.close} onsubmit={copy}>
    <p class="muted">
      Copy this into your bug report, with what you did and what went wrong. Tickstone sends nothing itself.
    </p>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <pre class="mono" role="group" aria-label="System details and log" tabindex="0">{report}</pre>
    {#snippet footer()}
      {#if session.app.desktop}
        <Button onclick={() => session.ask('app.openFolder', { folder: 'logs' })}>
          Open the log’s folder
        </Button>
      {/if}
      <Button type="submit" variant="primary" icon={Copy} disabled={report === ''}>Copy</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  pre {
    height: 300px;
    margin: 0;
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--field);
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    user-select: text;
  }
</style>
