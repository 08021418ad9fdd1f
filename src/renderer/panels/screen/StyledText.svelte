<!-- @component A pack's text, in its colours and styles. With `onclick`, its links are buttons. -->
<script lang="ts">
  import type { Span } from '#shared/mcfunction/text/spans.ts';
  import { tooltip } from '../../ui/tooltip.ts';
  import { cssColour } from './colours.ts';

  type Click = NonNullable<Span['click']>;

  const { spans, onclick }: { spans: readonly Span[]; onclick?: (click: Click) => void } = $props();
</script>

{#each spans as { text, color, flags, click, hover }, index (index)}{#if onclick && click && text.trim()}<button
      type="button"
      class={flags}
      style:color={cssColour(color)}
      onclick={() => onclick(click)}
      {@attach tooltip(hover ? `${hover} · ${click.value}` : click.value)}
    >
      {text}
    </button>{:else}<span
      class={[flags, { hoverable: onclick && hover }]}
      style:color={cssColour(color)}
      {@attach onclick && hover ? tooltip(hover) : undefined}
    >
      {text}
    </span>{/if}{/each}

<style>
  button,
  span {
    text-shadow: inherit;
    white-space-collapse: preserve;
  }

  button,
  .hoverable {
    pointer-events: auto;
  }

  button:hover {
    background: #fff3;
  }

  .bold {
    font-weight: 800;
  }

  .italic {
    font-style: italic;
  }

  .underlined {
    text-decoration: underline;
  }

  .strikethrough {
    text-decoration: line-through;
  }

  .underlined.strikethrough {
    text-decoration: underline line-through;
  }

  .obfuscated {
    filter: blur(0.18em);
  }
</style>
