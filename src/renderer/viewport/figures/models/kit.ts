import type { Element } from '#shared/block-models.ts';
import type { BlockCatalog } from '#shared/blocks/catalog.ts';
import { INVISIBLE_BLOCKS } from '#shared/blocks/invisible.ts';
import { splitState } from '#shared/blocks/states.ts';
import type { Looks } from '../../models/looks.ts';
import type { Appearance } from '../../models/model.ts';
import { facetsOf, type Facet } from './facets.ts';
import { MapPictures } from './map-pictures.ts';
import { Masks } from './masks.ts';

/** What models are made with, in one art. */
export class Kit {
  readonly looks: Looks;
  readonly catalog: BlockCatalog;
  readonly masks = new Masks();
  readonly maps = new MapPictures();

  constructor(looks: Looks, catalog: BlockCatalog) {
    this.looks = looks;
    this.catalog = catalog;
  }

  state(text: string): Appearance {
    const { name, properties } = splitState(text);
    return { name, properties: this.catalog.complete(name, properties) };
  }

  /** With its lowest corner at 0 0 0. */
  block(text: string): Facet[] {
    const state = this.state(text);
    return INVISIBLE_BLOCKS.includes(state.name) ? [] : facetsOf(this.looks.lookOf(state).quads);
  }

  boxes(...elements: Element[]): Facet[] {
    return facetsOf(this.looks.quadsOf([{ elements }]));
  }
}
