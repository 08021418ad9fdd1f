import type { Vector3 } from 'three';
import type { Facet } from './facets.ts';

/** The first four are a display's billboards. What is `upright` follows its yaw alone. */
export type Turning = 'fixed' | 'vertical' | 'horizontal' | 'center' | 'upright' | 'none';

export interface Model {
  readonly turning: Turning;
  readonly body: readonly Facet[];
  /** It nods about the neck as the figure's pitch changes. */
  readonly head?: { readonly facets: readonly Facet[]; readonly neck: Vector3 };
}
