<script lang="ts">
  import { onDestroy } from 'svelte';
  import { BufferGeometry, Color, Float32BufferAttribute, Points, PointsMaterial } from 'three';
  import type { Burst } from '#shared/api/players.ts';
  import { subtract } from '#shared/geometry.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { drawOverlay } from '../../viewport/draw-overlay.svelte.ts';
  import type { Shape } from '../../viewport/viewport-api.ts';
  import { colourOf, opacityOf, specksOf } from './specks.ts';

  const { bursts }: { bursts: readonly Burst[] } = $props();
  const editor = getEditor();
  const material = new PointsMaterial({
    size: 0.25,
    vertexColors: true,
    transparent: true,
    depthWrite: false,
  });
  const points = new Points(new BufferGeometry(), material);

  function shapes(): Shape[] {
    const here = bursts.filter(({ dimension }) => dimension === editor.dimension);
    if (here.length === 0) return [];
    // Measured from one of them, so that they hold still far from the origin.
    const [{ at: origin }] = here;
    const [positions, colours]: number[][] = [[], []];
    for (const burst of here) {
      const { r, g, b } = new Color(colourOf(burst));
      for (const speck of specksOf(burst)) {
        positions.push(...subtract(speck, origin));
        colours.push(r, g, b, opacityOf(burst));
      }
    }
    points.geometry.dispose();
    points.geometry = new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute(positions, 3))
      .setAttribute('color', new Float32BufferAttribute(colours, 4));
    points.position.set(...origin);
    return [{ kind: 'object', object: points }];
  }

  drawOverlay('particles', shapes);
  onDestroy(() => {
    points.geometry.dispose();
    material.dispose();
  });
</script>
