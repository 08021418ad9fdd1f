import { Vector3, type Camera } from 'three';
import type { Shape } from '../viewport-api.ts';

export type Label = Extract<Shape, { kind: 'label' }>;

/** More than a screen has room for. */
const MAX_LABELS = 200;
/** In pixels. Widths are estimated, since measuring each would lay the page out again. */
const ROW_HEIGHT = 20;
/** A label stands on a stem, so as not to hide what it names. */
const STEM = 14;
const CHARACTER_WIDTH = 6.2;
const PADDING = 14;
/** A label whose place is taken moves up by at most this many rows, and then gives way. */
const MAX_LIFT = 2;

interface Spot {
  readonly label: Label;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly stem: number;
}

/** Text pinned to points in the world. It is part of the page, so it stays sharp and stays text. */
export class Labels {
  readonly layer = document.createElement('div');

  constructor() {
    this.layer.className = 'labels';
  }

  /** Where they crowd, the bold and then the nearest win. */
  show(labels: readonly Label[], camera: Camera, width: number, height: number): void {
    const onScreen = labels
      .map((label) => ({ label, at: new Vector3(...label.at).project(camera) }))
      .filter(({ at }) => Math.max(Math.abs(at.x), Math.abs(at.y), Math.abs(at.z)) <= 1)
      .sort((a, b) => Number(b.label.bold ?? 0) - Number(a.label.bold ?? 0) || a.at.z - b.at.z)
      .slice(0, MAX_LABELS);
    const spots: Spot[] = [];
    for (const { label, at } of onScreen) {
      const spot = findRoom(spots, {
        label,
        x: Math.round(((at.x + 1) * width) / 2),
        y: Math.round(((1 - at.y) * height) / 2),
        width: PADDING + CHARACTER_WIDTH * label.text.length,
        stem: STEM,
      });
      if (spot) spots.push(spot);
    }

    const { layer } = this;
    while (layer.children.length > spots.length) layer.lastChild?.remove();
    while (layer.children.length < spots.length) layer.append(document.createElement('span'));
    spots.forEach(({ label, x, y, stem }, index) => {
      const span = layer.children[index] as HTMLElement;
      if (span.textContent !== label.text) span.textContent = label.text;
      span.style.transform = `translate(${x}px, ${y}px)`;
      span.style.setProperty('--stem', `${stem}px`);
      span.style.borderColor = label.colour ?? '';
      span.style.background = (label.bold && label.colour) || '';
      span.classList.toggle('bold', label.bold ?? false);
    });
  }
}

function findRoom(taken: readonly Spot[], wanted: Spot): Spot | undefined {
  for (let lift = 0; lift <= MAX_LIFT; lift++) {
    const stem = wanted.stem + lift * ROW_HEIGHT;
    const overlaps = (other: Spot): boolean =>
      Math.abs(other.y - other.stem - (wanted.y - stem)) < ROW_HEIGHT &&
      Math.abs(other.x - wanted.x) < (other.width + wanted.width) / 2;
    if (!taken.some(overlaps)) return { ...wanted, stem };
  }
  return undefined;
}
