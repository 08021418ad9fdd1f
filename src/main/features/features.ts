import { extendingFeature } from '../extensions/feature.ts';
import { coreFeature } from './core/feature.ts';
import { debuggingFeature } from './debugger/feature.ts';
import { editingFeature } from './editing/feature.ts';
import { filesFeature } from './export/feature.ts';
import { schedulingFeature } from './scheduling/feature.ts';
import { simulationFeature } from './simulation/feature.ts';
import { viewFeature } from './view/feature.ts';

/** Extensions come last, so that they find everything else in place. */
export const FEATURES = [
  coreFeature,
  schedulingFeature,
  simulationFeature,
  editingFeature,
  viewFeature,
  filesFeature,
  debuggingFeature,
  extendingFeature,
];
