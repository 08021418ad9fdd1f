<script lang="ts">
  import { OpenedBy } from '../../window/opened-by.svelte.ts';
  import ExportDialog from './ExportDialog.svelte';

  const dialog = new OpenedBy({
    id: 'file.export',
    label: 'Export…',
    keywords: 'save as world schematic litematic structure data pack',
    group: 'File',
    shortcut: 'Mod+E',
  });
</script>

{#if dialog.isOpen}<ExportDialog onclose={dialog.close} />{/if}
