<script lang="ts">
  import type { ExportReport } from '#shared/api/files.ts';
  import { Cancelled, messageOf } from '#shared/errors.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import ProgressBar from '../../ui/ProgressBar.svelte';
  import { ExportDraft } from './draft.svelte.ts';
  import ExportFields from './ExportFields.svelte';
  import ExportSummary from './ExportSummary.svelte';

  /** Long enough that typing a tick does not simulate each of its first digits. */
  const PREVIEW_DELAY_MS = 200;

  const { onclose }: { onclose: () => void } = $props();
  const editor = getEditor();
  const { client, session } = editor;
  const draft = new ExportDraft(editor);
  const place = new Live(
    client,
    'files.checkTarget',
    () => (draft.target ? { target: draft.target } : undefined),
    [],
  );

  let preview = $state.raw<{ report?: ExportReport; problem?: string }>({});
  let previewing = $state(true);
  let exporting = $state(false);
  let failure = $state<string>();

  const replacing = $derived(
    place.asked?.target === draft.target && !place.error && place.value?.exists === true,
  );
  const blocked = $derived(
    !draft.isReady || !draft.target || place.error !== undefined || (!previewing && !preview.report),
  );

  // Not a `Live`: a preview of another tick ends by telling windows that everything changed, which would ask again.
  $effect(() => {
    const { choices } = draft;
    let [current, underWay] = [true, false];
    previewing = true;
    const timer = setTimeout(async () => {
      underWay = true;
      const answer = await client.request('files.preview', choices).then(
        (report) => ({ report }),
        (error) => ({ problem: messageOf(error) }),
      );
      underWay = false;
      if (current) [preview, previewing] = [answer, false];
    }, PREVIEW_DELAY_MS);
    return () => {
      current = false;
      clearTimeout(timer);
      if (underWay && session.job && !exporting) void editor.ask('job.cancel', {});
    };
  });

  async function run(force: boolean): Promise<void> {
    const { target, choices } = draft;
    if (!target || blocked || exporting) return;
    [exporting, failure] = [true, undefined];
    try {
      const { pack, path } = await client.request('files.export', { ...choices, target, force });
      const start =
        pack && !pack.triggered ? ` In the game, start it with /function ${pack.namespace}:start` : '';
      draft.remember();
      editor.notices.emit({ level: 'info', text: `Exported to ${path}.${start}`, file: path });
      onclose();
    } catch (error) {
      if (!(error instanceof Cancelled)) failure = messageOf(error);
      void place.refresh();
    }
    exporting = false;
  }

  function cancel(): void {
    if (exporting) void editor.ask('job.cancel', {});
    else onclose();
  }
</script>

<!-- The user may be back from leaving the world in the game. -->
<svelte:window onfocus={() => place.refresh()} />

<Dialog title="Export" width={540} {onclose} onsubmit={() => replacing || run(false)}>
  <fieldset class="stack" disabled={exporting}><ExportFields {draft} /></fieldset>
  {#if place.error ?? failure}
    <p class="problem" role="alert">{place.error ?? failure}</p>
  {:else if replacing}
    <p class="replacing" role="status">{draft.target} already exists, and will be replaced.</p>
  {/if}
  <ExportSummary losesAnimation={draft.losesAnimation} {...preview} busy={previewing} />
  {#snippet footer()}
    {#if exporting}<div class="grow">
        <ProgressBar label="Exporting" value={session.job?.progress ?? 0} />
      </div>{/if}
    <Button onclick={cancel}>Cancel</Button>
    <!-- Enter never replaces anything. -->
    {#if replacing}
      <Button variant="danger" disabled={blocked || exporting} onclick={() => run(true)}>Replace</Button>
    {:else}
      <Button type="submit" variant="primary" disabled={blocked || exporting}>Export</Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  .replacing {
    color: var(--warning);
    overflow-wrap: anywhere;
  }
</style>
