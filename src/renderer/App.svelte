<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '#shared/errors.ts';
  import { Editor } from './client/editor.svelte.ts';
  import { setSession, type Session } from './client/session.svelte.ts';
  import Button from './ui/Button.svelte';
  import EmptyState from './ui/EmptyState.svelte';
  import DropZone from './welcome/DropZone.svelte';
  import FolderBrowser from './welcome/FolderBrowser.svelte';
  import ImportProgress from './welcome/ImportProgress.svelte';
  import NewProject from './welcome/NewProject.svelte';
  import Welcome from './welcome/Welcome.svelte';
  import { appActions } from './window/app-actions.ts';
  import CommandPalette from './window/CommandPalette.svelte';
  import ConnectionBanner from './window/ConnectionBanner.svelte';
  import EditorWindow from './window/EditorWindow.svelte';
  import { dispatchShortcut, noteFocus } from './window/keyboard.ts';
  import KeysDialog from './window/keys/KeysDialog.svelte';
  import Notices from './window/Notices.svelte';
  import ProblemReport from './window/ProblemReport.svelte';
  import ShortcutSheet from './window/ShortcutSheet.svelte';

  const props: { session: Session } = $props();
  const session = setSession(untrack(() => props.session));
  const project = $derived(session.app.project);

  async function openEditor(): Promise<Editor> {
    const [details, status] = await Promise.all([
      session.client.request('project.details', {}),
      session.client.request('project.status', {}),
    ]);
    return new Editor(session, details, status);
  }

  $effect(() => session.addActions(appActions(session)));
  $effect.pre(() => {
    document.documentElement.dataset.theme = session.theme;
  });
</script>

<svelte:window
  onfocus={() => session.noteKeyboardLayout()}
  onfocusin={noteFocus}
  onkeydown={(event) => dispatchShortcut(session, event)}
/>

{#key project}
  {#if project === null}
    <Welcome />
  {:else}
    {#await openEditor() then editor}
      <EditorWindow {editor} />
    {:catch error}
      <EmptyState title="This project could not be shown" hint={messageOf(error)}>
        <Button onclick={() => session.run('file.close')}>Close project</Button>
      </EmptyState>
    {/await}
  {/if}
{/key}

<CommandPalette />
<ShortcutSheet />
<KeysDialog />
<ProblemReport />
<NewProject />
<ImportProgress />
{#if session.pathQuestion}<FolderBrowser {...session.pathQuestion} />{/if}
<DropZone />
<ConnectionBanner />
<Notices />
