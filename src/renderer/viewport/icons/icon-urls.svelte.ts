import { untrack } from 'svelte';
import type { ItemView } from '#shared/api/figures.ts';
import type { BlockCatalog } from '#shared/blocks/catalog.ts';
import { splitState, withNamespace } from '#shared/blocks/states.ts';
import { drawIcon, drawItemIcon } from './draw-icon.ts';
import type { Looks } from '../models/looks.ts';
import type { Appearance, Picture } from '../models/model.ts';

/** Icons as URLs. Whatever shows one is told when the art changes. */
export class IconUrls {
  private sheet: { readonly looks: Looks; readonly urls: Record<string, string> };
  private readonly catalog: () => BlockCatalog;
  private readonly canvas = document.createElement('canvas');

  constructor(looks: Looks, catalog: () => BlockCatalog) {
    this.sheet = $state.raw({ looks, urls: Object.create(null) });
    this.catalog = catalog;
  }

  get looks(): Looks {
    return this.sheet.looks;
  }

  use(looks: Looks): void {
    this.sheet = { looks, urls: Object.create(null) };
  }

  get(state: string): string {
    return this.urlOf(state, (looks) => drawIcon(looks, this.complete(splitState(state))));
  }

  item(item: ItemView): string {
    const name = withNamespace(this.looks.itemShownFor(item));
    return this.urlOf(JSON.stringify([name, item.colour, item.customModelData]), (looks) => {
      const block = untrack(this.catalog).get(name) && this.complete({ name, properties: {} });
      return drawItemIcon(looks, name, block, item);
    });
  }

  private complete({ name, properties }: Appearance): Appearance {
    return { name, properties: untrack(this.catalog).complete(name, properties) };
  }

  private urlOf(key: string, draw: (looks: Looks) => Picture): string {
    const { looks, urls } = this.sheet;
    return (urls[key] ??= this.encode(draw(looks)));
  }

  private encode({ size, pixels }: Picture): string {
    const { canvas } = this;
    canvas.width = canvas.height = size;
    canvas.getContext('2d', { willReadFrequently: true })?.putImageData(new ImageData(pixels, size), 0, 0);
    return canvas.toDataURL();
  }
}
