<script lang="ts">
  import Segmented from '../../ui/Segmented.svelte';
  import { onTabAction } from '../tab-actions.svelte.ts';
  import Breakpoints from './breakpoints/Breakpoints.svelte';
  import { getDebugging } from './debugging.svelte.ts';
  import Steps from './steps/Steps.svelte';
  import Why from './why/Why.svelte';

  const VIEWS = [
    { value: 'steps', label: 'Steps' },
    { value: 'why', label: 'Why?' },
    { value: 'breakpoints', label: 'Breakpoints' },
  ] as const;
  const COMPONENTS = { steps: Steps, why: Why, breakpoints: Breakpoints };

  const debugging = getDebugging();
  const View = $derived(COMPONENTS[debugging.view]);

  onTabAction('debug.breakpoints', () => (debugging.view = 'breakpoints'));
</script>

<div class="toolbar"><Segmented label="Debugger view" options={VIEWS} bind:value={debugging.view} /></div>
<View />

<style>
  .toolbar {
    display: grid;
  }
</style>
