<!-- @component Edits a compound, as a typed tree or as SNBT. It only ever gives SNBT that can be read. -->
<script lang="ts">
  import { toErrorData } from '#shared/errors.ts';
  import { parseSnbtCompound, printCompound, printSnbt } from '#shared/nbt/snbt.ts';
  import { tag, type Tag } from '#shared/nbt/tag.ts';
  import { getSession } from '../../client/session.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import TextArea from '../../ui/TextArea.svelte';
  import TagChildren from './TagChildren.svelte';

  const VIEWS = [
    { value: 'tree', label: 'Tree' },
    { value: 'snbt', label: 'SNBT' },
  ];

  const { snbt, label, onchange }: { snbt: string; label: string; onchange: (snbt: string) => void } =
    $props();
  const { preferences } = getSession();

  /** What is being typed, which a change from elsewhere must not take away. */
  let draft = $state<string>();
  let problem = $state<string>();
  let area = $state<HTMLTextAreaElement>();

  const view = $derived(preferences.get<string>('nbt.view', 'tree'));
  const root = $derived(parseSnbtCompound(snbt));

  function apply(): void {
    if (draft === undefined) return;
    try {
      onchange(printCompound(parseSnbtCompound(draft)));
      revert();
    } catch (error) {
      const { message, cursor = 0 } = toErrorData(error);
      problem = message;
      area?.focus();
      area?.setSelectionRange(cursor, cursor + 1);
    }
  }

  function revert(): void {
    [draft, problem] = [undefined, undefined];
  }
</script>

{#snippet level(parent: Tag, path: string, replace: (parent: Tag) => void)}
  <TagChildren {parent} {path} onchange={replace} {level} />
{/snippet}

<div class="stack" role="group" aria-label={label}>
  <Segmented
    label="Show {label} as"
    options={VIEWS}
    value={view}
    onchange={(chosen) => preferences.set('nbt.view', chosen)}
  />
  {#if view === 'tree'}
    <div class="tree">
      {@render level(tag.compound(root), '', (changed) => onchange(printSnbt(changed)))}
    </div>
  {:else}
    <TextArea
      label="{label} as SNBT"
      rows={10}
      invalid={problem !== undefined}
      bind:element={area}
      bind:value={() => draft ?? printCompound(root, { pretty: true }), (typed) => (draft = typed)}
      onkeydown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && apply()}
    />
    {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
    <div class="row">
      <Button variant="primary" disabled={draft === undefined} onclick={apply}>Apply</Button>
      <Button disabled={draft === undefined} onclick={revert}>Revert</Button>
    </div>
  {/if}
</div>

<style>
  .tree {
    margin-inline: calc(-1 * var(--space-1));
  }
</style>
