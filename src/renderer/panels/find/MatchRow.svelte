<script lang="ts">
  import PersonStanding from '@lucide/svelte/icons/person-standing';
  import type { Match } from '#shared/api/finding.ts';
  import { subtract } from '#shared/geometry.ts';
  import { wordPos } from '#shared/wording.ts';
  import { blockName } from '../../fields/block-names.ts';
  import BlockIcon from '../../fields/BlockIcon.svelte';
  import { displayName, formatNumber } from '../../ui/format.ts';
  import { tooltip } from '../../ui/tooltip.ts';

  interface Props {
    match: Match;
    /** Where its distance is measured from. */
    from: Pick<Match, 'dimension' | 'pos'>;
    current: boolean;
    onclick: () => void;
    ondblclick: () => void;
  }

  const { match, from, current, onclick, ondblclick }: Props = $props();
  const { dimension, pos, what, entity, detail } = $derived(match);
  const name = $derived(entity === undefined ? blockName(what) : displayName(what));
  const away = $derived(
    dimension === from.dimension
      ? `${formatNumber(Math.round(Math.hypot(...subtract(pos, from.pos))))} m`
      : displayName(dimension),
  );
</script>

<button
  type="button"
  class="row"
  aria-current={current}
  {onclick}
  {ondblclick}
  {@attach detail ? tooltip(detail) : undefined}
>
  <span class="picture muted">
    {#if entity === undefined}<BlockIcon block={what} size={22} />{:else}<PersonStanding
        size={17}
        aria-hidden="true"
      />{/if}
  </span>
  <span class="grow lines">
    <span class="truncate">{detail ?? name}</span>
    <span class="small muted truncate">{wordPos(pos)}{detail ? ` · ${name}` : ''}</span>
  </span>
  <span class="small muted">{away}</span>
</button>

<style>
  button {
    padding: 0 var(--space-3);
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-current='true'] {
    background: var(--accent-soft);
  }

  .picture {
    display: grid;
    flex: none;
    place-items: center;
    width: 22px;
  }

  .lines {
    display: grid;
    line-height: 1.3;
  }

  .small {
    font-size: var(--text-small);
    white-space: nowrap;
  }
</style>
