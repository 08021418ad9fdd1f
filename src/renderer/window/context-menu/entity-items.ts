import Activity from '@lucide/svelte/icons/activity';
import AlarmClock from '@lucide/svelte/icons/alarm-clock';
import CirclePause from '@lucide/svelte/icons/circle-pause';
import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
import Copy from '@lucide/svelte/icons/copy';
import Focus from '@lucide/svelte/icons/focus';
import ScanSearch from '@lucide/svelte/icons/scan-search';
import Telescope from '@lucide/svelte/icons/telescope';
import Trash2 from '@lucide/svelte/icons/trash-2';
import { ENTITY_PROPERTIES } from '#shared/api/debugging/signals.ts';
import type { EntityView } from '#shared/api/editing.ts';
import { mapPos } from '#shared/editing/region.ts';
import { parseSnbtCompound, printCompound } from '#shared/nbt/snbt.ts';
import { withTags } from '#shared/nbt/tag.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { wordPoint } from '../../client/stand-ins.svelte.ts';
import type { Debugging } from '../../panels/debugger/debugging.svelte.ts';
import { WorldSearch } from '../../panels/find/world-search.svelte.ts';
import type { MenuGroups } from '../../ui/menu/menu-item.ts';

/** The game refuses to summon a second entity with the same UUID, and the command says the rest. */
const NOT_SUMMONED = {
  id: undefined,
  Pos: undefined,
  UUID: undefined,
  UUIDMost: undefined,
  UUIDLeast: undefined,
};

export function entityItems(
  editor: Editor,
  debugging: Debugging,
  entity: EntityView & { nbt: string },
): MenuGroups {
  const { id, type, label, pos, nbt } = entity;
  const cell = mapPos(pos, Math.floor);
  const removal = { kind: 'removeEntity', id } as const;

  function inspect(): void {
    editor.inspected = { entity: id };
    editor.showPanel('inspector');
  }

  async function probe(property: string): Promise<void> {
    if (await editor.runLine(`probe add entity ${id} ${property}`)) editor.showPanel('signals');
  }

  async function addBreakpoint(): Promise<void> {
    if ((await editor.ask('breakpoints.add', { condition: { kind: 'entity', id } })) !== undefined)
      debugging.show('breakpoints');
  }

  function copyCommand(): void {
    const data = printCompound(withTags(parseSnbtCompound(nbt), NOT_SUMMONED));
    editor.session.copy(`/summon ${type} ${wordPoint(pos)} ${data}`);
  }

  const probes = ENTITY_PROPERTIES.map((property) => ({ label: property, run: () => probe(property) }));
  const copies = [
    { label: 'Position', run: () => editor.session.copy(wordPoint(pos)) },
    { label: '/summon, with its data', run: copyCommand },
  ];
  return [
    [
      { label: 'Inspect', icon: ScanSearch, run: inspect },
      {
        label: 'Why did it change?',
        icon: CircleQuestionMark,
        run: () => debugging.askWhyOf({ state: { kind: 'entity', id } }, label),
      },
      { label: 'Probe', icon: Activity, groups: [probes] },
      { label: 'Add a breakpoint', icon: CirclePause, run: addBreakpoint },
      {
        label: 'Schedule its removal…',
        icon: AlarmClock,
        run: () => editor.schedule({ task: { operation: removal }, label: `Remove ${label}`, pos: cell }),
      },
      { label: 'Look at it', icon: Focus, run: () => editor.viewport?.focus(cell) },
    ],
    [
      {
        label: 'Find others like it',
        icon: Telescope,
        run: () => WorldSearch.of(editor).open('entity', type),
      },
      { label: 'Copy as text', icon: Copy, groups: [copies] },
      { label: 'Delete', icon: Trash2, run: () => editor.perform(removal) },
    ],
  ];
}
