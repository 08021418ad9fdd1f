import { DataArrayTexture, LinearMipmapLinearFilter, type IUniform } from 'three';

type Settings = Partial<Pick<DataArrayTexture, 'format' | 'magFilter'>>;

/** The graphics card's copy of a list of square pictures that only grows. */
export class PictureArray {
  readonly uniform: IUniform<DataArrayTexture | null> = { value: null };
  private readonly size: number;
  private readonly settings: Settings;
  private uploaded: readonly Uint8Array[] | undefined;

  constructor(size: number, settings: Settings = {}) {
    this.size = size;
    this.settings = settings;
  }

  show(pictures: readonly Uint8Array[]): void {
    const { length } = pictures;
    if (length === 0 || (pictures === this.uploaded && this.uniform.value?.image.depth === length)) return;
    const pixels = new Uint8Array(pictures[0].length * length);
    pictures.forEach((picture, layer) => pixels.set(picture, layer * picture.length));
    const array = Object.assign(new DataArrayTexture(pixels, this.size, this.size, length), this.settings);
    array.minFilter = LinearMipmapLinearFilter;
    array.generateMipmaps = true;
    array.needsUpdate = true;
    this.dispose();
    this.uniform.value = array;
    this.uploaded = pictures;
  }

  dispose(): void {
    this.uniform.value?.dispose();
  }
}
