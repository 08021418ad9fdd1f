<!-- @component The search's actions, and its marks in the 3D view. -->
<script lang="ts">
  import type { Wanted } from '#shared/api/finding.ts';
  import type { EditorAction } from '../../client/actions.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { drawOverlay } from '../../viewport/draw-overlay.svelte.ts';
  import { Finding } from './finding.svelte.ts';

  const KINDS: readonly [Wanted['kind'], label: string, keywords: string][] = [
    ['block', 'Find a block…', 'ore'],
    ['entity', 'Find an entity…', 'mob'],
    ['item', 'Find an item…', 'chest container'],
    ['text', 'Find text…', 'sign command book name tag'],
  ];

  const editor = getEditor();
  const finding = Finding.of(editor);
  const ofMatches = { enabled: () => finding.matches.length > 0, whyNot: 'Nothing has been found yet' };
  const actions: Omit<EditorAction, 'group'>[] = [
    ...KINDS.map(([kind, label, keywords]) => ({
      id: `find.${kind}`,
      label,
      keywords: `search locate ${keywords}`,
      run: () => finding.open(kind),
    })),
    { id: 'find.next', label: 'Next match', shortcut: 'F3', ...ofMatches, run: () => finding.step(1) },
    {
      id: 'find.previous',
      label: 'Previous match',
      shortcut: 'Shift+F3',
      ...ofMatches,
      run: () => finding.step(-1),
    },
    { id: 'find.clear', label: 'Clear the matches', ...ofMatches, run: () => finding.clear() },
  ];

  $effect(() => editor.addActions(actions.map((action) => ({ ...action, group: 'Find' }))));
  $effect(() => () => finding.stop());
  drawOverlay('matches', () => {
    const cells = finding.matches
      .filter(({ dimension }) => dimension === editor.dimension)
      .map(({ pos }) => pos);
    return cells.length > 0 ? [{ kind: 'cells', cells, colour: 'var(--success)' }] : [];
  });
</script>
