<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { tooltip } from './tooltip.ts';

  interface Props extends HTMLButtonAttributes {
    icon: LucideIcon;
    label: string;
    /** Only shown in the tooltip. */
    shortcut?: string;
    /** Why it is disabled, for the tooltip. */
    whyNot?: string;
    /** Given for a button that stays down. */
    pressed?: boolean;
    size?: 'small' | 'normal' | 'large';
  }

  const ICON_SIZES = { small: 13, normal: 15, large: 18 };
  const { icon: Icon, label, shortcut, whyNot, pressed, size = 'normal', ...rest }: Props = $props();
  // Derived, so that a tooltip which is showing stays unless its words change.
  const explanation = $derived(rest.disabled && whyNot ? `${label}: ${whyNot}` : label);
  const keys = $derived(shortcut);
</script>

<button
  type="button"
  data-size={size}
  aria-label={label}
  aria-pressed={pressed}
  {@attach tooltip(explanation, keys)}
  {...rest}
>
  <Icon size={ICON_SIZES[size]} strokeWidth={1.8} aria-hidden="true" />
</button>

<style>
  button {
    --size: var(--control);
    display: inline-grid;
    flex: none;
    place-items: center;
    width: var(--size);
    height: var(--size);
    border-radius: var(--radius);
    color: var(--text-muted);
    transition: background var(--quick);
  }

  [data-size='small'] {
    --size: 22px;
  }

  [data-size='large'] {
    --size: 32px;
  }

  button:enabled:hover {
    background: var(--hover);
    color: var(--text);
  }

  button[aria-pressed='true'],
  button[aria-pressed='true']:hover {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
