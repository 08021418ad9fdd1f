// What figures are made of. A figure's own space is in blocks, and its front faces south.
import { Euler, MathUtils, Matrix4, Vector3 } from 'three';
import { resolveTint } from '../../models/biomes.ts';
import type { Quad } from '../../models/look.ts';

/** `through` shows through whatever is in front of it. */
export type Pass = 'solid' | 'translucent' | 'through';

/** `shaded` depends on the way that it faces, and no shadow falls on what is `glowing`. */
export const LIGHTING = { shaded: 0, even: 1, glowing: 2 };

export interface Facet {
  /** Four, anticlockwise. */
  readonly corners: readonly Vector3[];
  readonly uvs: readonly number[];
  /** A texture's layer, or a mask's. */
  readonly layer: number;
  readonly masked: boolean;
  readonly colour: number;
  /** Out of 255. */
  readonly alpha: number;
  readonly lighting: number;
  readonly pass: Pass;
}

export type Paint = Partial<Pick<Facet, 'layer' | 'alpha' | 'lighting' | 'pass'>> & Pick<Facet, 'colour'>;

const WHOLE_MASK = [0, 0, 0, 1, 1, 1, 1, 0];

export function facetsOf(quads: readonly Quad[]): Facet[] {
  return quads.map(({ corners, uvs, layer, tint, light, translucent }) => ({
    corners: [0, 3, 6, 9].map((at) => new Vector3().fromArray(corners, at)),
    uvs,
    layer,
    masked: false,
    colour: resolveTint(tint),
    alpha: 255,
    lighting: light === 1 ? LIGHTING.glowing : LIGHTING.shaded,
    pass: translucent ? 'translucent' : 'solid',
  }));
}

/** An upright rectangle that faces south and shows a mask. `slant` moves its top rightwards and its foot leftwards. */
export function panel(
  left: number,
  top: number,
  width: number,
  height: number,
  paint: Paint,
  slant = 0,
): Facet {
  const [right, bottom] = [left + width, top - height];
  return {
    corners: [
      new Vector3(left + slant, top),
      new Vector3(left - slant, bottom),
      new Vector3(right - slant, bottom),
      new Vector3(right + slant, top),
    ],
    uvs: WHOLE_MASK,
    layer: 0,
    masked: true,
    alpha: 255,
    lighting: LIGHTING.even,
    pass: 'translucent',
    ...paint,
  };
}

/** The last matrix acts first. */
export function placed(facets: readonly Facet[], ...matrices: Matrix4[]): Facet[] {
  const matrix = matrices.reduce((product, each) => product.multiply(each), new Matrix4());
  return facets.map((facet) => ({
    ...facet,
    corners: facet.corners.map((corner) => corner.clone().applyMatrix4(matrix)),
  }));
}

/** In sixteenths of a block. */
export function shift(x: number, y: number, z: number): Matrix4 {
  return new Matrix4().makeTranslation(x / 16, y / 16, z / 16);
}

/** In degrees. */
export function turn(x: number, y: number, z: number, order: Euler['order'] = 'XYZ'): Matrix4 {
  const { degToRad } = MathUtils;
  return new Matrix4().makeRotationFromEuler(new Euler(degToRad(x), degToRad(y), degToRad(z), order));
}

export function stretch(x: number, y = x, z = x): Matrix4 {
  return new Matrix4().makeScale(x, y, z);
}

/** Turns what was built facing north, as blocks are. */
export const ABOUT_FACE = turn(0, 180, 0);
