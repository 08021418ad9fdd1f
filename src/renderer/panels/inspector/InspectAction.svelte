<!-- @component The ways to the inspector: its action, and a click on a block or an entity. -->
<script lang="ts">
  import { getEditor } from '../../client/editor.svelte.ts';

  const editor = getEditor();
  const { preferences } = editor;

  /** What was being inspected as the button went down in the 3D view. */
  let press: { readonly before: typeof editor.inspected } | undefined;
  /** A form in the side panels that the user has been into, and has not sent. */
  let begun: Element | null = null;

  function noteForm({ type, target }: Event): void {
    if (type === 'submit') begun = null;
    else if (target instanceof Element) begun = target.closest('.side form:not([role=search])') ?? begun;
  }

  function onpointerdowncapture({ target }: PointerEvent): void {
    press = target === editor.viewport?.element ? { before: editor.inspected } : undefined;
  }

  function onpointerup(): void {
    const isNew = press && editor.inspected !== undefined && editor.inspected !== press.before;
    const isScheduling = editor.scheduleDraft && preferences.get<string>('side.tab', '') === 'schedules';
    press = undefined;
    if (isNew && !isScheduling && !begun?.isConnected && preferences.get('side.open', true))
      editor.showPanel('inspector');
  }

  $effect(() =>
    editor.addActions([
      {
        id: 'inspector.inspect',
        label: 'Inspect this block',
        group: 'Panels',
        keywords: 'edit nbt data properties contents chest sign',
        shortcut: 'Mod+I',
        run() {
          editor.inspected = { pos: editor.aimedAt() };
          editor.showPanel('inspector');
        },
      },
    ]),
  );
</script>

<svelte:window
  onfocusin={noteForm}
  oninput={noteForm}
  onsubmit={noteForm}
  {onpointerdowncapture}
  {onpointerup}
/>
