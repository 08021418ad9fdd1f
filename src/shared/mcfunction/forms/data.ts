import { blockPos } from '../arguments/coordinates.ts';
import { dataTarget } from '../arguments/data-target.ts';
import { nbtPath } from '../arguments/nbt-path.ts';
import { nbtCompound, nbtTag, resource } from '../arguments/nbt.ts';
import { double, float, integer } from '../arguments/primitives.ts';
import { entity } from '../arguments/selector.ts';
import { choice, fixed, keyword, oneOf, optional, seq, since, type ValueOf } from '../syntax.ts';

const operation = oneOf(
  keyword('set'),
  keyword('merge'),
  keyword('append'),
  keyword('prepend'),
  keyword('insert', { index: integer() }),
);

const source = oneOf(
  keyword('value', { value: nbtTag }),
  keyword('from', { source: dataTarget, path: optional(nbtPath) }),
  since(
    '1.19.4',
    keyword('string', {
      source: dataTarget,
      path: optional(nbtPath),
      start: optional(integer()),
      end: optional(integer()),
    }),
  ),
);

const context = oneOf(keyword('default'), keyword('block', { pos: blockPos }), keyword('entity', { entity }));

export type DataOperation = ValueOf<typeof operation>;
export type DataSource = ValueOf<typeof source>;

export const DATA_FORMS = {
  'data.get': seq('data get', { target: dataTarget, path: optional(nbtPath), scale: optional(double()) }),
  'data.merge': seq('data merge', { target: dataTarget, nbt: nbtCompound }),
  'data.remove': seq('data remove', { target: dataTarget, path: nbtPath }),
  'data.modify': since('1.14', seq('data modify', { target: dataTarget, path: nbtPath, operation, source })),
  'data.modify.compute': since(
    '26.3',
    seq('data modify', { target: dataTarget, path: nbtPath, operation }, 'compute', {
      context,
      type: choice('integer', 'float'),
      provider: resource,
    }),
  ),
  compute: since(
    '26.3',
    oneOf(
      seq('compute', { context, type: choice('integer'), provider: resource, scale: fixed(1) }),
      seq('compute', { context, type: choice('float'), provider: resource, scale: optional(float(), 1) }),
    ),
  ),
};
