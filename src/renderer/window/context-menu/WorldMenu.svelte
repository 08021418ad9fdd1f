<!-- @component The menu of whatever is right-clicked in the 3D view, and the key that opens any such menu. -->
<script lang="ts">
  import SquareDashedMousePointer from '@lucide/svelte/icons/square-dashed-mouse-pointer';
  import { isAirName, splitState } from '#shared/blocks/states.ts';
  import { cellBox, cellCentre } from '#shared/editing/region.ts';
  import type { Pos } from '#shared/geometry.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { blockName } from '../../fields/block-names.ts';
  import { getDebugging } from '../../panels/debugger/debugging.svelte.ts';
  import { inWords } from '../../ui/format.ts';
  import ContextMenu from '../../ui/menu/ContextMenu.svelte';
  import type { MenuGroups } from '../../ui/menu/menu-item.ts';
  import { drawOverlay } from '../../viewport/draw-overlay.svelte.ts';
  import type { Hit } from '../../viewport/viewport-api.ts';
  import { actionItem } from '../action-items.ts';
  import { blockItems } from './block-items.ts';
  import { entityItems } from './entity-items.ts';
  import { onRightClick } from './right-click.ts';

  interface Subject {
    readonly heading?: string;
    readonly groups: MenuGroups;
    /** The block that is outlined meanwhile. */
    readonly pos?: Pos;
  }

  const OF_SELECTION = [
    ['selection.copy', 'selection.cut', 'selection.delete'],
    ['tool.fill', 'tool.replace', 'tool.move', 'tool.stack', 'selection.rotate', 'schedule.animation'],
    ['view.frame', 'view.isolate', 'selection.clear'],
  ];
  const OF_NOTHING = [
    ['tool.paste', 'file.import', 'selection.all'],
    ['panel.find', 'view.goTo', 'view.home'],
  ];

  const editor = getEditor();
  const debugging = getDebugging();
  let menu = $state.raw<Subject & { readonly at: { x: number; y: number } }>();

  const itemsOf = (groups: string[][]): MenuGroups =>
    groups.map((ids) => ids.flatMap((id) => actionItem(editor.session, id)));

  async function subjectOf(hit: Hit | undefined): Promise<Subject> {
    const { dimension } = editor;
    const entity = hit?.entity && (await editor.ask('world.entity', { dimension, id: hit.entity }));
    if (entity) return { heading: inWords(entity.label), groups: entityItems(editor, debugging, entity) };
    if (!hit || isAirName(splitState(hit.state).name)) return { groups: itemsOf(OF_NOTHING) };
    const { pos, state } = hit;
    const activity = await editor.ask('simulation.activity', { dimension, pos });
    const groups = blockItems(editor, pos, state, activity?.usable ?? false);
    return { heading: `${blockName(state)} · ${wordPos(pos)}`, groups, pos };
  }

  async function open(x: number, y: number, hit = editor.viewport?.pick(x, y)): Promise<void> {
    const { groups, ...subject } = await subjectOf(hit);
    const selection = {
      label: 'The selection',
      icon: SquareDashedMousePointer,
      groups: itemsOf(OF_SELECTION),
    };
    menu = { ...subject, at: { x, y }, groups: [...groups, editor.selection.length > 0 ? [selection] : []] };
  }

  /** A control with a menu of its own takes the key. Otherwise it is for the block that other keys act on. */
  async function openByKey(): Promise<void> {
    const { viewport, hover, dimension } = editor;
    const control = document.activeElement;
    if (control?.closest('[role=tabpanel]')) {
      const { left, bottom } = control.getBoundingClientRect();
      const click = { bubbles: true, cancelable: true, clientX: left, clientY: bottom };
      if (!control.dispatchEvent(new MouseEvent('contextmenu', click))) return;
    }
    if (!viewport) return;
    const { x, y, width, height } = viewport.element.getBoundingClientRect();
    const pos = editor.aimedAt();
    const seen = viewport.project(hover?.point ?? cellCentre(pos));
    const isInView = seen && seen.x >= x && seen.x <= x + width && seen.y >= y && seen.y <= y + height;
    const at = isInView ? seen : { x: x + width / 2, y: y + height / 2 };
    const block = await editor.ask('world.block', { dimension, pos });
    const entity = editor.inspectedEntity;
    if (block) await open(at.x, at.y, hover ?? { pos, point: pos, face: 0, state: block.state, entity });
  }

  /** A click beside the menu only closes it, and is kept from the tool in hand. */
  function onpointerdowncapture(event: PointerEvent): void {
    if (!menu || event.target !== editor.viewport?.element) return;
    event.preventDefault();
    menu = undefined;
  }

  $effect(() => editor.viewport && onRightClick(editor.viewport.element, open));
  $effect(() =>
    editor.addActions([
      {
        id: 'view.contextMenu',
        label: 'Open the context menu',
        group: 'Window',
        keywords: 'right click',
        shortcut: 'Shift+F10',
        alternative: 'ContextMenu',
        run: openByKey,
      },
    ]),
  );
  drawOverlay('menu', () =>
    menu?.pos ? [{ kind: 'box', box: cellBox(menu.pos), colour: 'var(--accent)' }] : [],
  );
</script>

<svelte:window {onpointerdowncapture} />

{#if menu}
  <ContextMenu
    label={menu.heading ?? 'The view'}
    heading={menu.heading}
    at={menu.at}
    groups={menu.groups}
    onclose={() => (menu = undefined)}
  />
{/if}
