import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import type { StateId } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import type { Pos } from '#shared/geometry.ts';
import type { BlockInput } from '#shared/mcfunction/arguments/block.ts';
import { withTags } from '#shared/nbt/tag.ts';
import type { BlockWithData } from '../../../engine/edits/paint.ts';
import { asBlockEntity } from '../../../engine/edits/tags.ts';
import type { Shaper } from '../../../engine/edits/write-in-turn.ts';
import type { Level } from '../../../engine/world/level.ts';
import { shapingAllBut } from '../../blocks/shapes.ts';
import type { Game } from '../../game.ts';
import { withStacksNormalised } from '../../items/normal-forms.ts';
import { withSignResolved } from './sign-text.ts';

/** From here on typed properties outrank the neighbours, and data alone is a change. */
const EXACT_FROM = dataVersionOf('1.21.5');

/** The block that `setblock` or `fill` was given. */
export class BlockToPlace {
  readonly state: StateId;
  /** Before 1.21.5 a block that is set again is only emptied, and the command fails. */
  readonly rewritesData: boolean;
  readonly shape: Shaper;
  private readonly input: BlockInput;
  private readonly game: Game;

  constructor(input: BlockInput, game: Game) {
    const { states, catalog } = game.world;
    this.input = { ...input, nbt: input.nbt && withStacksNormalised(input.nbt, game.version) };
    this.game = game;
    this.state = states.intern(input.name, catalog.complete(input.name, input.properties));
    this.rewritesData = game.version >= EXACT_FROM;
    this.shape = shapingAllBut(this.rewritesData ? input.given : {});
  }

  /** The game passes over data that is given to a block that can hold none. */
  at(level: Level, pos: Pos): BlockWithData {
    const { name, nbt } = this.input;
    if (!nbt || (!blockEntityTypeOf(name) && name.startsWith('minecraft:'))) return { state: this.state };
    return { state: this.state, nbt: withSignResolved(asBlockEntity(name, nbt), level, pos, this.game) };
  }

  /** Comes before a block is written over. */
  prepare(level: Level, pos: Pos): void {
    const data = this.rewritesData ? undefined : level.data(...pos);
    if (data?.has('Items')) level.setData(...pos, withTags(data, { Items: undefined }));
  }
}
