<script lang="ts">
  import { FLOORS, type Floor } from '#shared/api/app.ts';
  import { gameVersionOf, gameVersions, NEWEST_TABLE } from '#shared/blocks/versions.ts';
  import { messageOf } from '#shared/errors.ts';
  import { getSession } from '../client/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { inWords } from '../ui/format.ts';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { OpenedBy } from '../window/opened-by.svelte.ts';

  const UNNAMED = 'Untitled';
  const VERSIONS = gameVersions().map((version) => ({ value: version, label: version }));
  const FLOOR_CHOICES = [...FLOORS, undefined].map((value) => ({ value, label: inWords(value ?? 'none') }));

  const session = getSession();
  const dialog = new OpenedBy({
    id: 'file.new',
    label: 'New project…',
    group: 'File',
    // A browser keeps this key for itself.
    shortcut: session.app.desktop ? 'Mod+N' : undefined,
  });

  let name = $state('');
  let gameVersion = $state(gameVersionOf(NEWEST_TABLE));
  let floor = $state<Floor | undefined>('grass');
  let problem = $state<string>();
  let creating = $state(false);

  async function create(): Promise<void> {
    creating = true;
    try {
      await session.client.request('app.create', { name: name.trim() || UNNAMED, gameVersion, floor });
      [name, problem] = ['', undefined];
      dialog.close();
    } catch (error) {
      problem = messageOf(error);
    }
    creating = false;
  }
</script>

{#if dialog.isOpen}
  <Dialog title="New project" onclose={dialog.close} onsubmit={create}>
    <Field label="Name" hint="It is saved in {session.app.projectsFolder}">
      <TextField placeholder={UNNAMED} maxlength={200} bind:value={name} />
    </Field>
    <Field label="Game version" hint="This decides which blocks there are.">
      <Select options={VERSIONS} bind:value={gameVersion} />
    </Field>
    <Field
      label="Floor"
      hint={floor ? '64 × 64 blocks to build on, with air all round.' : 'Nothing but air.'}
    >
      <Segmented options={FLOOR_CHOICES} bind:value={floor} />
    </Field>
    {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
    {#snippet footer()}
      <Button onclick={dialog.close}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={creating}>Create</Button>
    {/snippet}
  </Dialog>
{/if}
