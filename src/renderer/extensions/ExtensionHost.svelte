<!-- @component Runs extensions' window modules, and plays the cues that the project sends. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Cue } from '#shared/api/cues.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import { Live } from '../client/live.svelte.ts';
  import { WindowExtensions } from './window-extensions.svelte.ts';

  const editor = getEditor();
  const running = WindowExtensions.of(editor);
  const listed = new Live(editor.client, 'extensions.list', () => ({}), ['extensions']);

  function play(cue: Cue): void {
    if (cue.type === 'notice') editor.tell(cue.text);
    if (cue.type !== 'camera' || !editor.project.dimensions.some(({ id }) => id === cue.dimension)) return;
    editor.dimension = cue.dimension;
    editor.viewport?.place(cue.position, cue.target);
  }

  $effect(() => {
    const extensions = listed.value?.extensions;
    if (extensions) untrack(() => void running.load(extensions));
  });
  $effect(() => () => running.unload());
  $effect(() => editor.client.on('cue', play));
  $effect(() =>
    editor.addActions([
      {
        id: 'extensions.reload',
        label: 'Reload extensions',
        group: 'Extensions',
        run: () => editor.ask('extensions.reload', {}),
      },
    ]),
  );
</script>
