<!-- @component The calls under way, and who runs the chosen one, where, and with which arguments. -->
<script lang="ts">
  import type { FrameView, StopView } from '#shared/api/debugging/lines.ts';
  import { mapPos } from '#shared/editing/region.ts';
  import { OVERWORLD } from '#shared/project.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { formatCount, formatNumber, shortId } from '../../../ui/format.ts';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { getDebugging } from '../../debugger/debugging.svelte.ts';
  import { Code } from '../code.svelte.ts';
  import StepControls from './StepControls.svelte';

  const { stop }: { stop: StopView } = $props();
  const editor = getEditor();
  const code = Code.of(editor);
  const debugging = getDebugging();

  const reason = $derived.by(() => {
    const { hit } = debugging;
    const [top] = stop.frames;
    const isHere = hit?.tick === stop.tick && hit.function === top?.function && hit.line === top?.line;
    return isHere ? hit.text : undefined;
  });

  const rounded = (numbers: readonly number[]): string =>
    numbers.map((each) => Number(each.toFixed(3))).join(' ');

  function lookAt({ source: { dimension, pos } }: FrameView): void {
    editor.dimension = dimension;
    editor.viewport?.focus(mapPos(pos, Math.floor));
  }
</script>

<section aria-label="Calls under way" class:beside={code.isBeside}>
  <div class="toolbar">
    <h3 class="grow truncate">Tick {formatNumber(stop.tick)}</h3>
    <StepControls all />
  </div>
  <div class="body">
    <div>
      {#if reason}<p class="reason">{reason}</p>{/if}
      {#if stop.ended}<p role="status">{stop.ended.function} has ended.</p>{/if}
      <ol aria-label="Call stack">
        {#each stop.frames as frame, depth (depth)}
          <li>
            <button
              type="button"
              class="row"
              aria-current={frame === code.frame}
              onclick={() => code.showFrame(frame)}
            >
              <span class="grow truncate mono">{frame.function}:{frame.line}</span>
              {#if frame.branch}<span class="muted">
                  branch {frame.branch.number} of {frame.branch.count}
                </span>{/if}
            </button>
          </li>
        {/each}
      </ol>
      {#if stop.depth > stop.frames.length}
        <p class="muted">… and {formatCount(stop.depth - stop.frames.length, 'more call')}</p>
      {/if}
      {#if stop.origin !== (stop.frames.at(-1) ?? stop.ended)?.function}
        <p class="muted truncate" {@attach tooltip(stop.origin)}>{stop.origin}</p>
      {/if}
    </div>
    {#if code.frame}
      {@const { frame } = code}
      {@const { executor, dimension, pos, yaw, pitch } = frame.source}
      <dl>
        <dt class="muted">Executor</dt>
        <dd>{executor?.name ?? 'None'}</dd>
        <dt class="muted">Position</dt>
        <dd>
          <button type="button" class="link" onclick={() => lookAt(frame)} {@attach tooltip('Look at it')}>
            {rounded(pos)}{dimension === OVERWORLD ? '' : ` in ${shortId(dimension)}`}
          </button>
        </dd>
        <dt class="muted">Facing</dt>
        <dd>{rounded([yaw, pitch])}</dd>
        {#each Object.entries(frame.args) as [name, value] (name)}
          <dt class="mono code-macro">$({name})</dt>
          <dd class="mono">{value}</dd>
        {/each}
      </dl>
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    grid-area: stack;
    width: 300px;
    border-left: 1px solid var(--border);
  }

  .beside {
    width: auto;
    height: 170px;
    border-top: 1px solid var(--border);
    border-left: 0;
  }

  .toolbar {
    gap: 2px;
  }

  .body {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
    align-items: start;
    min-height: 0;
    padding-block: var(--space-1);
    overflow: hidden auto;
  }

  p,
  dl,
  li button {
    padding: 2px var(--space-2);
  }

  .reason {
    color: var(--accent);
  }

  li button {
    width: 100%;
    min-height: 24px;
  }

  li button:hover {
    background: var(--hover);
  }

  li button[aria-current='true'] {
    background: var(--accent-soft);
  }

  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: 3px var(--space-3);
    padding-inline: var(--space-3);
  }

  dd {
    overflow-wrap: anywhere;
    user-select: text;
  }

  .link {
    color: var(--info);
  }
</style>
