<!-- @component One link of a chain, on the thread that joins them. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';

  interface Props {
    icon: LucideIcon;
    text: string;
    detail: string;
    /** The name of a colour token. */
    tone?: string;
    current?: boolean;
    onclick?: () => void;
  }

  const { icon: Icon, text, detail, tone = 'text-muted', current, onclick }: Props = $props();
</script>

<li>
  <button type="button" aria-current={current} aria-disabled={!onclick} {onclick}>
    <span class="knot" style:color="var(--{tone})"><Icon size={12} aria-hidden="true" /></span>
    <span class="grow">
      <span class="text">{text}</span>
      <small class="muted">{detail}</small>
    </span>
  </button>
</li>

<style>
  li {
    position: relative;
  }

  li:not(:last-child)::after {
    content: '';
    position: absolute;
    top: 25px;
    bottom: -5px;
    left: 21.5px;
    border-left: 1px solid var(--border-strong);
  }

  button {
    display: flex;
    gap: var(--space-2);
    width: 100%;
    padding: 3px var(--space-3);
  }

  button[aria-disabled='true'] {
    cursor: default;
  }

  button[aria-disabled='false']:hover {
    background: var(--hover);
  }

  li button[aria-current='true'] {
    background: var(--accent-soft);
  }

  .knot {
    display: grid;
    flex: none;
    place-items: center;
    width: 20px;
    height: 20px;
    margin-top: 2px;
    border-radius: 50%;
    background: var(--raised);
  }

  .text {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
    overflow: hidden;
    overflow-wrap: anywhere;
  }

  small {
    display: block;
    font-size: var(--text-small);
    line-height: 1.2;
  }
</style>
