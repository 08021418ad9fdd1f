// What a block's data adds to the block that the terrain draws.
import type { Matrix4 } from 'three';
import type { Subject } from '#shared/api/figures.ts';
import { facing, type Extent } from '../../art/shapes/kit.ts';
import { bannerCloth, signBoard } from '../../art/shapes/furniture.ts';
import { DYES } from '../../art/skins/palette.ts';
import { entryOf } from '../../art/skins/skin.ts';
import type { Appearance } from '../../models/model.ts';
import { LIGHTING, panel, placed, shift, stretch, turn, type Facet } from './facets.ts';
import type { Kit } from './kit.ts';
import { signText } from './texts.ts';

/** A dot in blocks, and a line's width and height in dots. */
const SIGN_TYPE = { dot: 1 / 96, width: 90, height: 10 };
const HANGING_TYPE = { dot: 0.9 / 64, width: 60, height: 9 };
/** In sixteenths: enough to stand clear of the board. */
const CLEARANCE = 0.1;

/** To the middle of the front or the back of a box in a block. */
function onto({ properties }: Appearance, [x, y, z, toX, toY, toZ]: Extent, back: boolean): Matrix4[] {
  return [
    shift(8, 0, 8),
    turn(0, -(facing(properties).y ?? 0), 0),
    shift((x + toX) / 2 - 8, (y + toY) / 2, (back ? toZ + CLEARANCE : z - CLEARANCE) - 8),
    turn(0, back ? 0 : 180, 0),
  ];
}

export function sign(kit: Kit, { block, sides }: Extract<Subject, { kind: 'sign' }>): Facet[] {
  const state = kit.state(block);
  const { dot, width, height } = state.name.includes('hanging') ? HANGING_TYPE : SIGN_TYPE;
  return sides.flatMap((side) =>
    placed(
      signText(kit, side, width, height),
      ...onto(state, signBoard(state.name), side.back),
      stretch(dot),
    ),
  );
}

export function banner(kit: Kit, { block, layers }: Extract<Subject, { kind: 'banner' }>): Facet[] {
  const state = kit.state(block);
  const cloth = bannerCloth(state.name);
  const [width, height] = [(cloth[3] - cloth[0]) / 16, (cloth[4] - cloth[1]) / 16];
  const front = layers.map(([pattern, dye]) =>
    panel(-width / 2, height / 2, width, height, {
      layer: kit.masks.pattern(pattern),
      colour: parseInt((entryOf(DYES, dye) ?? DYES.white)[0], 16),
      lighting: LIGHTING.shaded,
    }),
  );
  // The dye goes through the cloth, so the back is the front's mirror image.
  const back = front.map((facet) => ({ ...facet, uvs: facet.uvs.map((uv, at) => (at % 2 ? uv : 1 - uv)) }));
  return [...placed(front, ...onto(state, cloth, false)), ...placed(back, ...onto(state, cloth, true))];
}
