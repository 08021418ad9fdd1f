<!-- @component A line of command, which completes as it is typed and underlines what is wrong. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { CommandAdvice, Completion } from '#shared/api/core.ts';
  import { adviceFor } from '../client/advice.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import { getFieldLabel } from '../ui/field-label.ts';
  import OptionList from '../ui/OptionList.svelte';
  import { steer, steering } from '../ui/options.ts';
  import Popup from '../ui/Popup.svelte';

  interface Props extends HTMLInputAttributes {
    value: string;
    label?: string;
    /** Whether the window's own commands count too. They cannot be stored. */
    inWindow?: boolean;
    /** Hears the keys that completion has no use for. */
    onkeydown?: (event: KeyboardEvent) => void;
  }

  let { value = $bindable(), label, inWindow = false, onkeydown, ...rest }: Props = $props();
  const editor = getEditor();
  const fieldLabel = getFieldLabel();
  const uid = $props.id();

  let input: HTMLInputElement;
  let answered = $state.raw<CommandAdvice & { line: string; cursor: number }>();
  let offering = $state(false);
  /** No option is active until an arrow chooses one, so that Enter runs what was typed. */
  let active = $state(-1);
  let scrolled = $state(0);

  const advice = $derived(value.trim() === '' ? undefined : answered);
  const fresh = $derived(advice?.line === value ? advice : undefined);
  const completions = $derived(
    (offering &&
      advice?.completions.filter(({ text, start }) => text !== advice.line.slice(start, advice.cursor))) ||
      [],
  );
  /** A line that only stops short is not yet wrong, and nor is a word that can still be completed. */
  const fault = $derived.by(() => {
    const at = fresh?.error?.cursor ?? 0;
    const isWrong = at < value.trimEnd().length && !completions.some(({ start }) => start <= at);
    return fresh?.error && isWrong ? { at, message: fresh.error.message } : undefined;
  });

  let asking: Promise<unknown> = Promise.resolve();
  $effect(() => {
    const [line, cursor] = [value, Math.min(input.selectionStart ?? Infinity, value.length)];
    let wanted = true;
    asking = adviceFor(editor, line, cursor, inWindow).then(
      (given) => wanted && (answered = { ...given, line, cursor }),
    );
    return () => (wanted = false);
  });

  function complete({ text, start }: Completion): void {
    if (!fresh) return;
    input.setRangeText(text, start, fresh.cursor, 'end');
    [value, active] = [input.value, -1];
  }

  function steerOrPass(event: KeyboardEvent): void {
    if (event.isComposing) return;
    active = steer(event, active, completions.length);
    const takes = (event.key === 'Tab' && !event.shiftKey) || (event.key === 'Enter' && active >= 0);
    if (completions.length > 0 && (takes || event.key === 'Escape')) {
      event.preventDefault();
      if (takes) void asking.then(() => completions.length > 0 && complete(completions[Math.max(active, 0)]));
      else offering = false;
    }
    if (event.defaultPrevented) return;
    if (event.key === 'Enter' || event.key.startsWith('Arrow')) offering = false;
    onkeydown?.(event);
  }
</script>

<div class="command grow">
  <div class="input mono" style:anchor-name="--{uid}">
    <input
      aria-label={label ?? fieldLabel()}
      aria-invalid={fault !== undefined}
      aria-describedby="{uid}-hint"
      autocomplete="off"
      spellcheck="false"
      {...steering(uid, completions.length > 0, active)}
      {...rest}
      bind:this={input}
      bind:value
      oninput={() => ([offering, active] = [true, -1])}
      onblur={() => (offering = false)}
      onscroll={() => (scrolled = input.scrollLeft)}
      onkeydown={steerOrPass}
    />
    {#if fault}
      <pre aria-hidden="true" style:text-indent="{-scrolled}px">{value.slice(0, fault.at)}<u
          >{value.slice(fault.at)}</u
        ></pre>
    {/if}
  </div>
  <p id="{uid}-hint" class={fault ? 'problem' : 'muted mono truncate'}>
    {fault?.message ?? advice?.usage.slice(0, 3).join('  ·  ') ?? ''}
  </p>
</div>
{#if completions.length > 0}
  <Popup anchor="--{uid}" width={440} --popup-height="190px">
    <OptionList id={uid} label="Completions" options={completions} {active} onchoose={complete}>
      {#snippet row({ text, tooltip })}
        <span class="mono">{text}</span>
        <span class="muted truncate">{tooltip}</span>
      {/snippet}
    </OptionList>
  </Popup>
{/if}

<style>
  .command {
    display: flex;
    flex-direction: column;
    gap: 2px;
  }

  .input {
    position: relative;
  }

  pre {
    position: absolute;
    inset: 0 7px;
    color: transparent;
    line-height: calc(var(--control) - 2px);
    overflow: hidden;
    pointer-events: none;
  }

  u {
    text-decoration: underline wavy var(--danger);
    text-decoration-skip-ink: none;
    text-underline-offset: 2px;
  }

  p {
    min-height: 16px;
    font-size: var(--text-small);
  }
</style>
