import type { FigureLook } from '#shared/api/figures.ts';
import { subtract, type Box } from '#shared/geometry.ts';
import { box, stretched } from '../../art/shapes/kit.ts';
import { banner, sign } from './blocks.ts';
import { body } from './bodies.ts';
import { ABOUT_FACE, LIGHTING, placed, shift, stretch, type Facet } from './facets.ts';
import { itemModel } from './items.ts';
import type { Kit } from './kit.ts';
import type { Model, Turning } from './model.ts';
import { textDisplay } from './texts.ts';
import { boat, dropped, frame, minecart, painting, thrown } from './things.ts';

const BILLBOARDS: readonly Turning[] = ['vertical', 'horizontal', 'center'];
/** Large enough to see and to click. */
const SMALLEST: Box = { min: [-0.125, 0, -0.125], max: [0.125, 0.25, 0.125] };

/** Equal for looks that have the same model. */
export function modelKey({ subject, entity }: FigureLook): string {
  return JSON.stringify([subject, entity?.type, entity?.invisible, entity?.billboard]);
}

export function modelOf(kit: Kit, { subject, entity }: FigureLook): Model {
  const name = entity?.type.replace(/^.*:/, '') ?? '';
  const invisible = entity?.invisible ?? false;
  const turned = (facets: Facet[]): Model => ({
    turning: BILLBOARDS.find((each) => each === entity?.billboard) ?? 'fixed',
    body: facets,
  });
  switch (subject.kind) {
    case 'body':
      return body(kit, name, subject, invisible);
    case 'blockDisplay':
      return turned(kit.block(subject.block));
    case 'itemDisplay':
      return turned(
        subject.item ? placed(itemModel(kit, subject.item, subject.context).facets, ABOUT_FACE) : [],
      );
    case 'textDisplay':
      return turned(textDisplay(kit, subject));
    case 'falling':
      // Small enough not to flicker against the block that it lands in.
      return { turning: 'none', body: placed(kit.block(subject.block), stretch(0.998), shift(-8, 0, -8)) };
    case 'dropped':
      return dropped(kit, subject.item);
    case 'thrown':
      return { turning: 'center', body: thrown(kit, name, subject.item) };
    case 'frame':
      return turned(frame(kit, subject, name.startsWith('glow'), invisible));
    case 'painting':
      return turned(painting(kit, subject));
    case 'minecart':
      return turned(minecart(kit, subject));
    case 'boat':
      return { turning: 'upright', body: boat(kit, subject, name.includes('chest')) };
    case 'sign':
      return turned(sign(kit, subject));
    case 'banner':
      return turned(banner(kit, subject));
    case 'nothing':
      return turned([]);
  }
}

/** The box that stands for an entity which shows nothing. A cloud's own would hide whatever lies in it. */
export function ghostBox({ hitbox, solid }: NonNullable<FigureLook['entity']>): Box {
  return solid ? hitbox : SMALLEST;
}

export function ghostModel(kit: Kit, { min, max }: Box): Model {
  const size = subtract(max, min);
  const cube = kit.boxes(stretched(box([0, 0, 0, 16, 16, 16], 'stained 8fe3ff')));
  const faint = cube.map((facet) => ({ ...facet, alpha: 150, lighting: LIGHTING.glowing }));
  return {
    turning: 'none',
    body: placed(faint, shift(16 * min[0], 16 * min[1], 16 * min[2]), stretch(...size)),
  };
}
