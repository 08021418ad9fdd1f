<!-- @component Chooses which types of event are listed. -->
<script lang="ts">
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import type { EventFilter } from '#shared/api/debugging/events.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import { formatNumber } from '../../../ui/format.ts';
  import Menu from '../../../ui/menu/Menu.svelte';
  import { getDebugging } from '../debugging.svelte.ts';
  import { toggled } from '../toggled.ts';

  const editor = getEditor();
  const debugging = getDebugging();

  let open = $state(false);
  const present = new Live(editor.client, 'events.types', () => (open ? {} : undefined), ['history']);
  const { types, hiddenTypes = [], hideMoves = false } = $derived(debugging.eventFilter);
  const isShown = (type: string): boolean => (types ? types.includes(type) : !hiddenTypes.includes(type));

  function choose(choice: EventFilter): void {
    debugging.eventFilter = { ...debugging.eventFilter, types: undefined, hiddenTypes: undefined, ...choice };
  }

  function toggle(type: string): void {
    choose(types ? { types: toggled(types, type) } : { hiddenTypes: toggled(hiddenTypes, type) });
  }

  function toggleMoves(): void {
    debugging.eventFilter = { ...debugging.eventFilter, hideMoves: !hideMoves };
  }

  const groups = $derived.by(() => {
    const rows = (present.value ?? []).map(({ type, count }) => ({
      label: type,
      remark: formatNumber(count),
    }));
    const alone = rows.map((row) => ({ ...row, run: () => choose({ types: [row.label] }) }));
    return [
      [
        { label: 'Show every type', run: () => choose({ hideMoves: false }) },
        ...(rows.length > 0 ? [{ label: 'Show only', groups: [alone] }] : []),
      ],
      [{ label: 'Every move of an entity', checked: !hideMoves, run: toggleMoves }],
      rows.map((row) => ({ ...row, checked: isShown(row.label), run: () => toggle(row.label) })),
    ];
  });
</script>

<Menu label="Types of event" {groups} bind:open>
  {#snippet trigger(attributes)}
    <Button {...attributes} icon={ListFilter}>{types?.length === 1 ? types[0] : 'Types'}</Button>
  {/snippet}
</Menu>
