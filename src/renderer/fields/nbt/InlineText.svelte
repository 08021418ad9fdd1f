<!-- @component Text that looks plain until it is edited. Enter or leaving it commits, and Escape takes it back. -->
<script lang="ts">
  interface Props {
    label: string;
    value: string;
    onchange: (value: string) => void;
    onrevert: () => void;
  }

  const { label, value, onchange, onrevert }: Props = $props();
  let typed = $derived(value);

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.shiftKey) commit();
    else if (event.key === 'Escape' && typed !== value) revert();
    else return;
    event.preventDefault();
  }

  function commit(): void {
    if (typed === value) onrevert();
    else onchange(typed);
  }

  function revert(): void {
    typed = value;
    onrevert();
  }
</script>

<!-- An input would drop the line breaks of a book's page. -->
<textarea rows="1" spellcheck="false" aria-label={label} bind:value={typed} onchange={commit} {onkeydown}
></textarea>

<style>
  textarea {
    display: block;
    width: 100%;
    padding: 2px 3px;
    border: 1px solid transparent;
    border-radius: 3px;
    outline: none;
    background: none;
    line-height: 18px;
    resize: none;
  }

  textarea:not(:focus) {
    height: 24px;
    overflow: hidden;
    white-space: pre;
    mask-image: linear-gradient(to left, transparent, #000 16px);
  }

  textarea:focus {
    max-height: 132px;
    field-sizing: content;
    border-color: var(--accent);
    background: var(--field);
  }
</style>
