// Which entity the pointer is on. What a player could click goes by its hitbox, and the rest by what it shows.
import { Matrix4, Ray, Vector3 } from 'three';
import { translate, type Box, type Pos } from '#shared/geometry.ts';
import { POSE } from '#shared/poses.ts';
import { nearestSide } from '../models/faces.ts';
import { meetBoxes, type Contact } from '../picking.ts';
import { NAME_GAP, type Crowd, type Shown } from './crowd.ts';
import type { Figure } from './figure.ts';
import { ghostBox } from './models/models.ts';
import { place } from './placing.ts';

/** Gives a flat figure some depth for the pointer. */
const MARGIN = 0.01;
/** In blocks: nothing but a display shows further than this beyond its hitbox. */
const OVERHANG = 4;

interface Touch extends Contact {
  readonly figure: Figure;
}

interface Touches {
  /** The nearest entity that shows. */
  seen?: Touch;
  /** The nearest that a player could click, whether it shows or not. */
  solid?: Touch;
}

type View = Pick<Crowd, 'shown' | 'facing'>;

const fillsHitbox = ({ look: { entity } }: Figure): boolean => entity?.solid === true && !entity.invisible;

function matrixOf({ facing }: View, { figure, model }: Shown, origin = new Vector3()): Matrix4 {
  return place(new Matrix4(), figure.pose, model.turning, facing, origin);
}

export function meetFigures(view: View, ray: Ray, reach: number): Touches {
  const nearest: Touches = {};
  const offer = (key: keyof Touches, figure: Figure, contact: Contact | undefined): void => {
    if (contact && contact.distance < (nearest[key]?.distance ?? reach))
      nearest[key] = { ...contact, figure };
  };
  const point = new Vector3();
  for (const shown of view.shown) {
    const { figure, model } = shown;
    const { entity } = figure.look;
    if (!entity) continue;
    const isDisplay = figure.pose.length > POSE.translation;
    const span = OVERHANG + Math.hypot(...entity.hitbox.max);
    if (!isDisplay && ray.distanceToPoint(point.fromArray(figure.pose)) > span) continue;
    const onHitbox = entity.solid ? meetBoxes(ray, figure.pos, [entity.hitbox]) : undefined;
    offer('solid', figure, onHitbox);
    if (model.facets > 0) offer('seen', figure, fillsHitbox(figure) ? onHitbox : meetModel(view, ray, shown));
  }
  return nearest;
}

function meetModel(view: View, ray: Ray, shown: Shown): Contact | undefined {
  const matrix = matrixOf(view, shown, ray.origin);
  if (matrix.determinant() === 0) return undefined;
  const own = new Ray(new Vector3(), ray.direction.clone()).applyMatrix4(matrix.clone().invert());
  const bounds = shown.model.bounds.clone().expandByScalar(MARGIN);
  const met = bounds.containsPoint(own.origin) ? null : own.intersectBox(bounds, new Vector3());
  if (!met) return undefined;
  const distance = met.applyMatrix4(matrix).length();
  const face = nearestSide(ray.direction.clone().negate());
  return { pos: shown.figure.pos, face, point: met.add(ray.origin).toArray(), distance };
}

interface Outline {
  /** Exact corners, not blocks. */
  readonly box: Box;
  readonly label: string;
  /** Where the label stands, clear of any name that floats there. */
  readonly top: Pos;
}

/** Undefined unless the entity is on view. */
export function outlineOf(view: View, id: string): Outline | undefined {
  const shown = view.shown.find(({ figure }) => figure.id === id);
  const entity = shown?.figure.look.entity;
  if (!entity) return undefined;
  const { figure, model, name } = shown;
  const drawn = model.bounds.clone().applyMatrix4(matrixOf(view, shown));
  const box =
    fillsHitbox(figure) || model.facets === 0
      ? translate(ghostBox(entity), figure.pos)
      : { min: drawn.min.toArray(), max: drawn.max.toArray() };
  const { min, max } = box;
  const top: Pos = [
    (min[0] + max[0]) / 2,
    max[1] + (name ? NAME_GAP + name.bounds.max.y : 0),
    (min[2] + max[2]) / 2,
  ];
  return { box, label: entity.label, top };
}
