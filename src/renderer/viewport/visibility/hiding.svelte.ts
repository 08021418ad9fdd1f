import { INVISIBLE_BLOCKS } from '#shared/blocks/invisible.ts';
import { splitState } from '#shared/blocks/states.ts';
import type { Axis, Region } from '#shared/geometry.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { settingsOf } from '../view-settings.svelte.ts';
import { Visibility, type Slice, type Slices } from './visibility.ts';

export const MARKER = 'minecraft:marker';

/** What the user has chosen not to see. Reading it is reactive. */
export class Hiding {
  slices = $state.raw<Slices>({});
  /** The selection as it was when it was isolated, so that things within it can be selected in turn. */
  isolated = $state.raw<Region>();
  /** The types that the user has hidden. */
  blocks = $state.raw<readonly string[]>([]);
  entities = $state.raw<readonly string[]>([]);
  xRay = $state(false);
  /** Those of the game's invisible blocks that are not drawn. As in the game, one shows while it is held. */
  readonly invisibleBlocks: readonly string[];
  readonly visibility: Visibility;

  constructor(editor: Editor) {
    const settings = settingsOf(editor.preferences);
    const held = $derived(INVISIBLE_BLOCKS.find((name) => name === splitState(editor.block).name));
    this.invisibleBlocks = $derived(
      settings.invisibles ? [] : INVISIBLE_BLOCKS.filter((name) => name !== held),
    );
    this.visibility = $derived(
      new Visibility({
        slices: this.slices,
        isolated: this.isolated,
        hiddenBlocks: [...this.blocks, ...this.invisibleBlocks],
        hiddenEntities: settings.invisibles ? this.entities : [...this.entities, MARKER],
        xRay: this.xRay,
      }),
    );
  }

  /** The highest y shown, while the top of the world is sliced off. */
  get ceiling(): number | undefined {
    const { y } = this.slices;
    return y?.keeps === 'lower' ? y.at : undefined;
  }

  /** Undefined takes the slice away. */
  slice(axis: Axis, slice: Slice | undefined): void {
    this.slices = { ...this.slices, [axis]: slice };
  }
}
