<script lang="ts">
  import type { Snippet } from 'svelte';
  import { getSession, type ThemeChoice } from '../client/session.svelte.ts';
  import Section from '../fields/Section.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { OpenedBy } from './opened-by.svelte.ts';

  const THEMES = [
    { value: 'dark', label: 'Dark' },
    { value: 'light', label: 'Light' },
    { value: 'system', label: 'As the system' },
  ] as const;

  /** `children` are further sections. */
  const { children }: { children?: Snippet } = $props();
  const session = getSession();
  const { preferences } = session;
  const dialog = new OpenedBy({
    id: 'view.settings',
    label: 'Settings…',
    group: 'Window',
    keywords: 'preferences options resource packs view distance',
    shortcut: 'Mod+,',
  });
</script>

{#if dialog.isOpen}
  <Dialog title="Settings" width={520} onclose={dialog.close}>
    <div>
      <Section title="Appearance">
        <Field label="Theme">
          <Segmented
            options={THEMES}
            value={preferences.get<ThemeChoice>('theme', 'dark')}
            onchange={(theme) => preferences.set('theme', theme)}
          />
        </Field>
      </Section>
      <Section title="Keyboard">
        <Field label="Shortcuts">
          <Button onclick={() => session.run('view.keys')}>Change keys…</Button>
        </Field>
      </Section>
      {@render children?.()}
    </div>
  </Dialog>
{/if}

<style>
  div {
    --label-width: 120px;
    margin: calc(-1 * var(--space-1)) calc(-1 * var(--space-2)) calc(-1 * var(--space-3));
  }

  div > :global(section:last-child) {
    border-bottom: 0;
  }
</style>
