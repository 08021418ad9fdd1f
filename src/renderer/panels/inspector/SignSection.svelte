<script lang="ts">
  import type { Compound } from '#shared/nbt/tag.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Section from '../../fields/Section.svelte';
  import Field from '../../ui/Field.svelte';
  import { wordedOptions } from '../../ui/format.ts';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import Switch from '../../ui/Switch.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { DYES } from '../blocks/categories.ts';
  import { SignFace, type Side } from './signs.ts';

  const SIDES = [
    { value: 'front_text', label: 'Front' },
    { value: 'back_text', label: 'Back' },
  ] as const;
  const COLOURS = wordedOptions(DYES);

  const { data, onchange }: { data: Compound; onchange: (data: Compound) => void } = $props();
  const editor = getEditor();
  let side = $state<Side>('front_text');

  const face = $derived(new SignFace(data, side, editor.project.dataVersion));
  const { lines, colour, glowing } = $derived(face.text);
</script>

<Section title="Sign text" remember="sign">
  {#if face.hasBack}<Segmented label="Side" options={SIDES} bind:value={side} />{/if}
  <div>
    {#each lines as text, line (`${side} ${line}`)}
      <TextField
        label="Line {line + 1}"
        placeholder="Line {line + 1}"
        value={text}
        onchange={(typed) => onchange(face.with({ lines: lines.with(line, typed) }))}
      />
    {/each}
  </div>
  <Field label="Colour">
    <Select options={COLOURS} value={colour} onchange={(chosen) => onchange(face.with({ colour: chosen }))} />
    <Switch
      label="Glowing"
      checked={glowing}
      onchange={(checked) => onchange(face.with({ glowing: checked }))}
    />
  </Field>
</Section>

<style>
  div {
    display: grid;
    gap: 2px;
  }

  div :global(input) {
    text-align: center;
  }
</style>
