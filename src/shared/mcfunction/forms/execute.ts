import { axes, rotation, vec3 } from '../arguments/coordinates.ts';
import { dataTarget } from '../arguments/data-target.ts';
import { bossbar, dimension, summonable } from '../arguments/ids.ts';
import { nbtPath } from '../arguments/nbt-path.ts';
import { double, enumeration, objective } from '../arguments/primitives.ts';
import { entities, scoreHolders } from '../arguments/selector.ts';
import { choice, fixed, keyword, meaning, oneOf, seq, since, type ValueOf } from '../syntax.ts';
import { anchor } from './common.ts';
import { executeCondition } from './conditions.ts';

const heightmap = enumeration('heightmap', [
  'world_surface',
  'motion_blocking',
  'motion_blocking_no_leaves',
  'ocean_floor',
]);
const relation = choice(
  'attacker',
  'controller',
  'leasher',
  'origin',
  'owner',
  'passengers',
  'target',
  'vehicle',
);

const storeTarget = oneOf(
  keyword('score', { holders: scoreHolders, objective }),
  keyword('bossbar', { id: bossbar, field: choice('value', 'max') }),
  seq({
    kind: fixed('data'),
    target: dataTarget,
    path: nbtPath,
    type: choice('byte', 'short', 'int', 'long', 'float', 'double'),
    scale: double(),
  }),
);

export type StoreTarget = ValueOf<typeof storeTarget>;

export const SUBCOMMAND = oneOf(
  keyword('align', { axes }),
  keyword('anchored', { anchor }),
  keyword('as', { targets: entities }),
  keyword('at', { targets: entities }),
  keyword('facing', { pos: vec3 }),
  seq({ kind: fixed('facing.entity') }, 'facing entity', { targets: entities, anchor }),
  seq({
    kind: fixed('if'),
    negated: meaning<boolean>({ if: false, unless: true }),
    condition: executeCondition,
  }),
  keyword('in', { dimension }),
  since('1.19.4', keyword('on', { relation })),
  keyword('positioned', { pos: vec3 }),
  seq({ kind: fixed('positioned.as') }, 'positioned as', { targets: entities }),
  since('1.19.4', seq({ kind: fixed('positioned.over') }, 'positioned over', { heightmap })),
  keyword('rotated', { rotation }),
  seq({ kind: fixed('rotated.as') }, 'rotated as', { targets: entities }),
  keyword('store', { value: choice('result', 'success'), target: storeTarget }),
  since('1.19.4', keyword('summon', { type: summonable })),
);
