<!-- @component The chain from something's latest change back to what began it. -->
<script lang="ts">
  import AlarmClock from '@lucide/svelte/icons/alarm-clock';
  import Archive from '@lucide/svelte/icons/archive';
  import Box from '@lucide/svelte/icons/box';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Flag from '@lucide/svelte/icons/flag';
  import FoldVertical from '@lucide/svelte/icons/fold-vertical';
  import MousePointerClick from '@lucide/svelte/icons/mouse-pointer-click';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Repeat from '@lucide/svelte/icons/repeat';
  import Timer from '@lucide/svelte/icons/timer';
  import type { Link, Repetition } from '#shared/api/debugging/why.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import { formatCount, formatNumber, shortId } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import { drawOverlay } from '../../../viewport/draw-overlay.svelte.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import Pager from '../Pager.svelte';
  import { chainShapes } from './chain-shapes.ts';
  import LinkRow from './LinkRow.svelte';

  const PAGE = 100;
  const LOOKS: Partial<Record<Link['kind'], { icon: typeof Box; tone?: string }>> = {
    block: { icon: Box },
    schedule: { icon: AlarmClock, tone: 'accent' },
    input: { icon: MousePointerClick, tone: 'info' },
    start: { icon: Flag, tone: 'info' },
    folded: { icon: Archive, tone: 'warning' },
  };

  const editor = getEditor();
  const debugging = getDebugging();
  const { question } = $derived(debugging);

  /** It starts over with each question. */
  let paging = $derived(question && { fold: true, offset: 0 });
  let chosen = $state.raw<Link>();
  const chain = new Live(
    editor.client,
    'why.chain',
    () =>
      question &&
      paging && {
        ...question.about,
        until: question.until,
        ...paging,
        limit: PAGE,
      },
    ['history'],
  );
  const rows = $derived(chain.value?.rows ?? []);
  const marked = $derived.by(() => {
    const links = rows.filter((row) => 'tick' in row);
    return links.find(({ record }) => record === chosen?.record) ?? links.at(0);
  });

  function visit(link: Link): void {
    chosen = link;
    void debugging.visit(link);
  }

  function unfold(link: number): void {
    paging = { fold: false, offset: link - (link % PAGE) };
  }

  function wordRepetition({ period, rounds }: Repetition): string {
    return `The last ${formatCount(period, 'link')} ${period === 1 ? 'repeats' : 'repeat'} ${formatNumber(rounds)} more times`;
  }

  drawOverlay('why', () => chainShapes(rows, editor.dimension, marked));
</script>

{#snippet linkRow(link: Link)}
  <LinkRow
    {...LOOKS[link.kind] ?? { icon: Timer }}
    text={shortId(link.text)}
    detail="{link.kind === 'input' ? 'Input at tick' : 'Tick'} {formatNumber(link.tick)}{link.pos
      ? ` · ${wordPos(link.pos)}`
      : ''}{link.function ? ` · ${link.function}, line ${link.line}` : ''}"
    current={link.record !== undefined && link.record === chosen?.record}
    onclick={link.record === undefined ? undefined : () => visit(link)}
  />
{/snippet}

{#if !question || !paging}
  {@const pos = editor.inspectedPos}
  <EmptyState
    icon={CircleQuestionMark}
    title="Why did it change?"
    hint="Point at a block and {editor.howTo(
      'debug.why',
    )}, or ask in the State tab, to follow the latest change back to what began it."
  >
    {#if pos}<Button onclick={() => debugging.askWhy(pos)}>Ask about {wordPos(pos)}</Button>{/if}
  </EmptyState>
{:else}
  {@const { fold } = paging}
  <div class="toolbar">
    <span class="grow truncate">
      <b>{question.title}</b>
      <span class="muted">
        at tick {formatNumber(question.tick)} · {chain.value
          ? formatCount(chain.value.length, 'link')
          : 'reading…'}
      </span>
    </span>
    {#if !fold}
      <IconButton
        icon={FoldVertical}
        label="Fold the chain"
        size="small"
        onclick={() => (paging = { fold: true, offset: 0 })}
      />
    {/if}
    <IconButton
      icon={RefreshCw}
      label="Ask again at the playhead"
      size="small"
      onclick={() => debugging.askWhyOf(question.about, question.title)}
    />
  </div>
  {#if chain.error}<EmptyState title="The chain cannot be read" hint={chain.error} />{/if}
  {#key chain.asked?.offset}
    <ol class="chain" aria-label="Chain of causes">
      {#each rows as row, index (index)}
        {#if row.kind === 'repetition'}
          <LinkRow
            icon={Repeat}
            tone="accent"
            text={wordRepetition(row)}
            detail="Every {formatCount(row.ticksPerRound, 'tick')} · click to unfold"
            onclick={() => unfold(row.offset)}
          />
        {:else if row.kind === 'relay'}
          <LinkRow
            icon={Ellipsis}
            text="{formatNumber(row.count)} more changes of {shortId(row.block)}"
            detail="Click to unfold"
            onclick={() => unfold(row.offset)}
          />
        {:else}
          {@render linkRow(row)}
        {/if}
      {/each}
    </ol>
  {/key}
  {#if chain.value && chain.value.total > PAGE}
    <div class="foot">
      <ol aria-label="What began it">{@render linkRow(chain.value.origin)}</ol>
      <Pager
        offset={paging.offset}
        size={PAGE}
        total={chain.value.total}
        onpage={(offset) => (paging = { fold, offset })}
      />
    </div>
  {/if}
{/if}

<style>
  .toolbar {
    padding-left: var(--space-3);
  }

  .chain {
    flex: 1;
    min-height: 0;
    padding: var(--space-1) 0;
    overflow: hidden auto;
  }

  .foot {
    padding: var(--space-1) 0;
    border-top: 1px solid var(--border);
  }
</style>
