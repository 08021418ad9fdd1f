<!-- @component The search's actions, and its marks in the 3D view. -->
<script lang="ts">
  import type { Wanted } from '#shared/api/finding.ts';
  import type { EditorAction } from '../../client/actions.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { drawOverlay } from '../../viewport/draw-overlay.svelte.ts';
  import { WorldSearch } from './world-search.svelte.ts';

  const KINDS: readonly [Wanted['kind'], label: string, keywords: string][] = [
    ['block', 'Find a block…', 'ore'],
    ['entity', 'Find an entity…', 'mob'],
    ['item', 'Find an item…', 'chest container'],
    ['text', 'Find text…', 'sign command book name tag'],
  ];

  const editor = getEditor();
  const worldSearch = WorldSearch.of(editor);
  const ofMatches = { enabled: () => worldSearch.matches.length > 0, whyNot: 'Nothing has been found yet' };
  const actions: Omit<EditorAction, 'group'>[] = [
    ...KINDS.map(([kind, label, keywords]) => ({
      id: `find.${kind}`,
      label,
      keywords: `search locate ${keywords}`,
      run: () => worldSearch.open(kind),
    })),
    { id: 'find.next', label: 'Next match', shortcut: 'F3', ...ofMatches, run: () => worldSearch.step(1) },
    {
      id: 'find.previous',
      label: 'Previous match',
      shortcut: 'Shift+F3',
      ...ofMatches,
      run: () => worldSearch.step(-1),
    },
    { id: 'find.clear', label: 'Clear the matches', ...ofMatches, run: () => worldSearch.clear() },
  ];

  $effect(() => editor.addActions(actions.map((action) => ({ ...action, group: 'Find' }))));
  $effect(() => () => worldSearch.stop());
  drawOverlay('matches', () => {
    const cells = worldSearch.matches
      .filter(({ dimension }) => dimension === editor.dimension)
      .map(({ pos }) => pos);
    return cells.length > 0 ? [{ kind: 'cells', cells, colour: 'var(--success)' }] : [];
  });
</script>
