<!-- @component The game rules of the project's version, by the names that its commands use. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Search from '@lucide/svelte/icons/search';
  import { gameRulesOf, type GameRule } from '#shared/registries/game-rules.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { search } from '../../ui/search.ts';
  import Switch from '../../ui/Switch.svelte';
  import TextField from '../../ui/TextField.svelte';

  interface Props {
    values: Readonly<Record<string, number>>;
    /** Given the command that makes the change. */
    onchange: (line: string) => void;
  }

  const { values, onchange }: Props = $props();
  const all = gameRulesOf(getEditor().project.dataVersion).sort((a, b) => a.name.localeCompare(b.name));
  let query = $state('');
  const found = $derived(search(all, query, ({ id, name, oldName }) => `${name} ${id} ${oldName}`));

  /** Values are kept by id, and some rules' older names mean the opposite. */
  const isOn = ({ inverted }: GameRule, value: number): boolean => (value !== 0) !== inverted;
  const set = (rule: GameRule, value: number | boolean): void => onchange(`gamerule ${rule.name} ${value}`);

  function reset(rule: GameRule): void {
    set(rule, rule.type === 'boolean' ? isOn(rule, Number(rule.default)) : rule.default);
  }
</script>

<section class="stack" aria-label="Game rules">
  <div class="row">
    <h3>Game rules</h3>
    <TextField
      class="grow"
      label="Search game rules"
      placeholder="Search {all.length} rules"
      icon={Search}
      bind:value={query}
    />
  </div>
  <div class="rules">
    {#each found as rule (rule.id)}
      {@const value = values[rule.id]}
      <div class="rule row">
        <span class="grow truncate" aria-hidden="true">{rule.name}</span>
        {#if value !== Number(rule.default)}
          <IconButton icon={RotateCcw} size="small" label="Reset {rule.name}" onclick={() => reset(rule)} />
        {/if}
        {#if rule.type === 'boolean'}
          <Switch
            label={rule.name}
            captioned={false}
            checked={isOn(rule, value)}
            onchange={(on) => set(rule, on)}
          />
        {:else}
          <NumberField
            label={rule.name}
            {value}
            min={rule.min}
            max={rule.max}
            onchange={(typed) => set(rule, typed)}
          />
        {/if}
      </div>
    {:else}
      <p class="muted">No rule matches.</p>
    {/each}
  </div>
</section>

<style>
  section {
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }

  h3 {
    width: 84px;
    font-size: inherit;
  }

  .rules {
    height: min(280px, 34vh);
    margin-inline: calc(-1 * var(--space-2));
    overflow-y: auto;
  }

  .rule,
  p {
    height: 30px;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
  }

  .rule:hover {
    background: var(--hover);
  }

  .rule > :global(.input) {
    flex: none;
    width: 88px;
  }
</style>
