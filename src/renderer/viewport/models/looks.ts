import type { ItemView } from '#shared/api/figures.ts';
import { isAirName, type BlockStates, type StateId } from '#shared/blocks/states.ts';
import { DIRECTION_NAMES } from '#shared/direction.ts';
import { Baker } from './baker.ts';
import { INVISIBLE, UNTINTED, WATER_TINT, type FluidLook, type Look, type Quad } from './look.ts';
import type { Appearance, Art, ItemFinish, ItemModel, Part } from './model.ts';
import { TextureSet } from './texture-set.ts';
import { fluidIn, glows, isFluid, kinOf, tintOf } from './traits.ts';

/** Stands in for rock that a slice has cut away, and dims the face that the cut lays bare. */
export const CUT_AWAY = 'tickstone:cut_away';
/** Stands in for a block that x-ray sees through. */
export const HAZE = 'tickstone:haze';

const CUT_CLARITY = 0.55;
const WATER_CLARITY = 0.8;
const POOL_DEPTH = 8 / 9;

interface ItemLook extends Pick<ItemModel, 'flat' | 'display'> {
  readonly quads: readonly Quad[];
}

/** The look of every state in a table, in one art. */
export class Looks {
  readonly states: BlockStates;
  readonly textures: TextureSet;
  private readonly art: Art;
  private readonly baker: Baker;
  private readonly looks: Look[] = [];

  constructor(states: BlockStates, art: Art) {
    this.states = states;
    this.art = art;
    this.textures = new TextureSet(art);
    this.baker = new Baker(this.textures);
  }

  get(id: StateId): Look {
    return (this.looks[id] ??= this.lookOf(this.states.get(id)));
  }

  /** The looks from `first` on, for a worker that has the earlier ones. */
  since(first: StateId): Look[] {
    return this.states.since(first).map(({ id }) => this.get(id));
  }

  lookOf(state: Appearance): Look {
    if (isAirName(state.name)) return INVISIBLE;
    if (state.name === CUT_AWAY) return { ...INVISIBLE, clarity: CUT_CLARITY };
    // What it carries is drawn on its way, apart from the terrain, but is pointed at here.
    if (state.name === 'minecraft:moving_piston')
      return { ...INVISIBLE, outline: [{ min: [0, 0, 0], max: [1, 1, 1] }] };
    const fluid = this.fluidOf(state);
    const clarity = fluid?.kind === 'water' ? WATER_CLARITY : 1;
    if (fluid && isFluid(state)) {
      return { ...INVISIBLE, fluid, clarity, outline: [{ min: [0, 0, 0], max: [1, fluid.height, 1] }] };
    }
    const baked = this.baker.bake([...this.art.parts(state), ...this.art.marks(state)], {
      tint: tintOf(state),
      glows: glows(state),
    });
    if (state.name === HAZE) return { ...INVISIBLE, quads: baked.quads, kin: HAZE };
    return { ...baked, kin: kinOf(state), fluid, clarity };
  }

  /** Undefined for an item that looks like its block. */
  itemLook(id: string, block: Appearance | undefined, finish?: ItemFinish): ItemLook | undefined {
    const model = this.art.item(id, block, finish);
    return (
      model && { flat: model.flat, display: model.display, quads: this.quadsOf(model.parts, model.tint) }
    );
  }

  /** A model that no pack has falls back on the item's own, unless it is another of the game's items. */
  itemShownFor({ id, model }: ItemView): string {
    return model && (model.startsWith('minecraft:') || this.art.hasItem(model)) ? model : id;
  }

  quadsOf(parts: readonly Part[], tint = UNTINTED): readonly Quad[] {
    return this.baker.bake(parts, { tint, glows: false }).quads;
  }

  private fluidOf(state: Appearance): FluidLook | undefined {
    const fluid = fluidIn(state);
    if (!fluid) return undefined;
    const { kind, ninths } = fluid;
    const face = { texture: this.art.fluidTexture(kind), tintindex: 0 };
    const faces = Object.fromEntries(DIRECTION_NAMES.map((side) => [side, face]));
    const finish = { tint: kind === 'water' ? WATER_TINT : UNTINTED, glows: kind === 'lava' };
    const block = (bottom: number, top: number): readonly Quad[] =>
      this.baker.bake([{ elements: [{ from: [0, 16 * bottom, 0], to: [16, 16 * top, 16], faces }] }], finish)
        .quads;
    const [underside, surface] = block(POOL_DEPTH, POOL_DEPTH);
    return { kind, height: ninths / 9, sides: block(0, 1), surface, underside };
  }
}
