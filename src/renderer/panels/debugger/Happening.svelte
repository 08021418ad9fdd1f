<!-- @component A line in a narrow list of things that happen: what, with when or where at its ends. -->
<script lang="ts">
  import type { Pos } from '#shared/geometry.ts';
  import { wordPos } from '#shared/wording.ts';
  import { formatNumber, shortId } from '../../ui/format.ts';
  import { tooltip } from '../../ui/tooltip.ts';

  interface Props {
    text: string;
    tick?: number;
    pos?: Pos;
    /** It lies past the playhead. */
    ahead?: boolean;
    current?: boolean;
    onclick: () => void;
  }

  const { text, tick, pos, ahead, current, onclick }: Props = $props();
</script>

<button
  type="button"
  class="row"
  class:muted={ahead}
  aria-current={current}
  {onclick}
  {@attach tooltip(shortId(text))}
>
  {#if tick !== undefined}<span class="tick muted">{formatNumber(tick)}</span>{/if}
  <span class="grow truncate">{shortId(text)}</span>
  {#if pos}<small class="muted">{wordPos(pos)}</small>{/if}
</button>

<style>
  button {
    width: calc(100% + 2 * var(--space-1));
    height: 22px;
    margin: 0 calc(-1 * var(--space-1));
    padding: 0 var(--space-1);
    border-radius: var(--radius);
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-current='true'] {
    background: var(--accent-soft);
  }

  .tick {
    min-width: 3ch;
    text-align: right;
  }

  small {
    font-size: var(--text-small);
    white-space: nowrap;
  }
</style>
