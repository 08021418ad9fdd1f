import Trees from '@lucide/svelte/icons/trees';
import { withNamespace } from '#shared/blocks/states.ts';
import { clamp } from '#shared/clamp.ts';
import { biomesProblem, biomeStroke } from '#shared/editing/biomes.ts';
import { boundsOf, cellBox, mapPos, withAxis } from '#shared/editing/region.ts';
import type { Pos, Region } from '#shared/geometry.ts';
import { Live } from '../client/live.svelte.ts';
import { shortId } from '../ui/format.ts';
import type { Hit } from '../viewport/viewport-api.ts';
import { NOTHING_SELECTED } from './actions.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import { StrokeTool } from './kit/stroke-tool.svelte.ts';
import type { Edit } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import BiomeOptions from './options/BiomeOptions.svelte';

class Biome extends StrokeTool {
  readonly hint = 'Click or drag to paint. Alt+click picks a biome. Ground that has this one shows violet.';
  biome = $state('plains');
  /** Blank for any. */
  replaces = $state('');
  /** From the bottom of the world to its top. Otherwise caves and the sky keep their own. */
  allHeights = $state(true);
  private readonly present: Live<'world.biomeGround'>;

  constructor(bench: Workbench) {
    super(bench, 6);
    const { editor } = bench;
    // Kept while the pointer is over the options, and moved in steps so that it asks seldom.
    let near = $state<string>();
    $effect(() => {
      const pos = bench.holds(this) && (bench.pointer?.hit?.pos ?? (near ? undefined : editor.aimedAt()));
      if (pos !== undefined) near = pos ? JSON.stringify(mapPos(pos, (at) => at | 7)) : undefined;
    });
    this.present = new Live(
      editor.client,
      'world.biomeGround',
      () =>
        near ? { dimension: editor.dimension, near: JSON.parse(near), biome: idOf(this.biome) } : undefined,
      ['biomes', 'blocks'],
    );
    $effect(() =>
      editor.addActions([
        {
          id: 'biome.fill',
          label: 'Fill the selection with a biome',
          group: 'Selection',
          enabled: () => bench.selection.region.length > 0,
          whyNot: NOTHING_SELECTED,
          // The biome is chosen in the tool's options, so those come first.
          run: () => (bench.holds(this) ? this.fillSelection() : bench.take('biome')),
        },
      ]),
    );
  }

  get problem(): string | undefined {
    return biomesProblem(this.bench.editor.project.dataVersion);
  }

  get preview(): Gizmo[] {
    const { aimed, radius } = this;
    const present: Gizmo = { kind: 'solid', boxes: this.present.value ?? [], tint: 'found' };
    if (aimed.length === 0) return [present];
    const { min, max } = boundsOf(aimed.map(cellBox));
    return [present, { kind: 'solid', boxes: biomeStroke(aimed, radius, min[1], max[1]), tint: 'added' }];
  }

  pick({ pos }: Hit): void {
    const { editor } = this.bench;
    void editor.ask('world.biome', { dimension: editor.dimension, pos }).then((biome) => {
      if (biome) this.biome = shortId(biome);
    });
  }

  protected editOf(points: readonly Pos[]): Omit<Edit, 'pos'> {
    const { radius } = this;
    const { min, max } = boundsOf(points.map(cellBox));
    return this.editOn(biomeStroke(points, radius, min[1] - radius, max[1] + radius));
  }

  private fillSelection(): void {
    const { region } = this.bench.selection;
    const edit = this.editOn(region);
    this.bench.commit({ ...edit, pos: region[0].min }, (changed) => {
      if (changed) this.bench.editor.tell(`The selection's biome is now ${this.biome}`);
    });
  }

  private editOn(boxes: Region): Omit<Edit, 'pos'> {
    const { minY, maxY } = this.bench.editor.dimensionDetails;
    const heightOf = (y: number, end: number): number => (this.allHeights ? end : clamp(y, minY, maxY));
    const region = boxes.map(({ min, max }) => ({
      min: withAxis(min, 1, heightOf(min[1], minY)),
      max: withAxis(max, 1, heightOf(max[1], maxY)),
    }));
    const replace = this.replaces.trim() ? idOf(this.replaces) : undefined;
    return {
      operation: { kind: 'fillBiome', region, biome: idOf(this.biome), replace },
      label: `Paint the biome ${this.biome}`,
    };
  }
}

/** `Dark forest` will do for `minecraft:dark_forest`. */
function idOf(typed: string): string {
  return withNamespace(typed.trim().toLowerCase().replace(/\s+/g, '_'));
}

export const biome = defineTool({
  id: 'biome',
  label: 'Biome brush',
  icon: Trees,
  shortcut: 'Shift+G',
  keywords: 'paint',
  edits: 'gesture',
  noUpdatesSwitch: true,
  Machine: Biome,
  options: BiomeOptions,
});
