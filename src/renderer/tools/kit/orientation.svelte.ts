import { splitState, type Properties } from '#shared/blocks/states.ts';
import { turned, upended } from '#shared/editing/turning.ts';
import type { EditorAction } from '../../client/actions.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { blockName } from '../../fields/block-names.ts';

/** Which way the block in hand has been turned. It holds until another block is taken. */
export class Orientation {
  /** Empty while the block faces as it would for a player. */
  fixed: Properties;
  readonly actions: readonly EditorAction[];
  private readonly editor: Editor;

  /** `shown` gives the state that a click would place now. */
  constructor(editor: Editor, shown: () => string) {
    this.editor = editor;
    const name = $derived(splitState(editor.block).name);
    this.fixed = $state.raw({});
    $effect(() => {
      void name;
      this.fixed = {};
    });
    const turn = (step: number) => () =>
      this.fix(turned(shown(), step, editor.catalog), 'has no way to face');
    this.actions = [
      { id: 'place.turn', label: 'Turn the block in hand', shortcut: 'R', run: turn(1) },
      { id: 'place.turnBack', label: 'Turn the block in hand back', shortcut: 'Shift+R', run: turn(-1) },
      {
        id: 'place.upend',
        label: 'Turn the block in hand upside down',
        shortcut: 'Z',
        run: () => this.fix(upended(shown(), editor.catalog), 'cannot be turned upside down'),
      },
      {
        id: 'place.unturn',
        label: 'Let the block in hand face as for a player',
        shortcut: 'Shift+Z',
        run: () => (this.fixed = {}),
      },
    ].map((action) => ({ group: 'Tools', keywords: 'rotate flip facing direction', ...action }));
  }

  /** Such as `facing east, half top`. */
  get description(): string {
    return Object.entries(this.fixed)
      .map((property) => property.join(' ').replaceAll('_', ' '))
      .join(', ');
  }

  private fix(properties: Properties | undefined, otherwise: string): void {
    if (properties) this.fixed = { ...this.fixed, ...properties };
    else this.editor.tell(`${blockName(this.editor.block)} ${otherwise}.`);
  }
}
