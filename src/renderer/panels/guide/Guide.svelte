<!-- @component A first tour. It opens once by itself, with the demo, and never takes the keyboard. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { onDestroy, untrack } from 'svelte';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Kbd from '../../ui/Kbd.svelte';
  import { STEPS } from './steps.ts';

  const editor = getEditor();
  const { session } = editor;

  let place = $state(0);
  let done = $state(false);

  const step = $derived(STEPS[place]);
  const isLast = $derived(place === STEPS.length - 1);

  /** The keyboard goes back to the world, where Space is wanted for the clock. */
  function goTo(wanted: number): void {
    place = wanted;
    editor.viewport?.element.focus();
  }

  function close(): void {
    session.guiding = false;
    editor.preferences.set('guide.seen', true);
    goTo(0);
  }

  $effect(() => {
    if (!session.guiding) return;
    const { panel, watch } = step;
    const isDone = untrack(() => {
      if (panel) editor.showPanel(panel);
      return watch?.(editor);
    });
    done = false;
    $effect(() => {
      if (isDone?.()) done = true;
    });
  });
  $effect(() =>
    editor.addActions([
      { id: 'help.guide', label: 'Show the guide', group: 'Window', run: () => (session.guiding = true) },
    ]),
  );
  onDestroy(() => (session.guiding = false));

  function keysFor(braced: string): string {
    const action = editor.session.actions.find(({ id }) => id === braced);
    return action?.shortcut ?? action?.label ?? braced;
  }
</script>

{#if session.guiding}
  <section class="floating stack" aria-label="Guide" data-region>
    <div aria-live="polite">
      <h2 class="row">
        {step.title}
        {#if done}<Check size={14} color="var(--success)" role="img" aria-label="Done" />{/if}
      </h2>
      <p>
        {#each step.text.split(/[{}]/) as part, index (index)}{#if index % 2}<Kbd
              shortcut={keysFor(part)}
            />{:else}{part}{/if}{/each}
      </p>
    </div>
    <div class="row">
      <span class="grow muted">{place + 1} of {STEPS.length}</span>
      {#if place > 0}<Button variant="ghost" onclick={() => goTo(place - 1)}>Back</Button>{/if}
      <Button
        variant={done || !step.watch ? 'primary' : 'default'}
        onclick={() => (isLast ? close() : goTo(place + 1))}
      >
        {isLast ? 'Finish' : 'Next'}
      </Button>
    </div>
    <span class="close"><IconButton icon={X} label="Close the guide" size="small" onclick={close} /></span>
  </section>
{/if}

<style>
  section {
    position: absolute;
    bottom: 62px;
    left: var(--space-2);
    z-index: 1;
    width: 264px;
    padding: var(--space-3);
    border-color: var(--accent);
  }

  h2 {
    font-size: 13px;
  }

  p {
    margin-top: var(--space-1);
    line-height: 1.65;
  }

  .close {
    position: absolute;
    top: var(--space-2);
    right: var(--space-2);
  }
</style>
