<!-- @component Dresses the view in the game's own looks, or a resource pack's. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { formatCount } from '../../ui/format.ts';
  import { BUILT_IN_ART } from '../art/built-in.ts';
  import { settingsOf } from '../view-settings.svelte.ts';
  import type { WorldView } from '../world-view.ts';
  import { PackArt } from './pack-art.ts';
  import { decodePictures } from './pictures.ts';

  const { view }: { view: WorldView } = $props();
  const editor = getEditor();
  const settings = settingsOf(editor.preferences);

  async function load(game: boolean, packs: string[], signal: AbortSignal): Promise<void> {
    const assets = await editor.ask('view.packs', { game, packs });
    if (!assets) return;
    const pictures = await decodePictures(assets.textures);
    if (signal.aborted) return;

    const unreadable = Object.keys(assets.textures).filter((id) => !pictures.has(id));
    const problems = [
      ...assets.problems,
      ...unreadable.map((id) => `The texture ${id} is not a PNG that can be read`),
    ];
    const blocks = Object.keys(assets.blockStates).length;
    settings.loaded = { game: assets.game, blocks, problems };
    const isEmpty = blocks + Object.keys(assets.items).length === 0;
    view.use(isEmpty ? BUILT_IN_ART : new PackArt(assets, pictures, BUILT_IN_ART));
    if (problems.length === 0) return;
    const more =
      problems.length > 1 ? ` Settings lists ${formatCount(problems.length - 1, 'more problem')}.` : '';
    editor.notices.emit({
      level: 'warning',
      text: `Block looks: ${problems[0].replace(/\.?$/, '.')}${more}`,
    });
  }

  $effect(() => {
    const { gameLooks, packs } = settings;
    const loading = new AbortController();
    settings.loaded = undefined;
    untrack(() => view.scene.waitFor(load(gameLooks, packs, loading.signal)));
    return () => loading.abort();
  });
</script>
