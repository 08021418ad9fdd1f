import { blockPredicate, blockState } from '../arguments/block.ts';
import { blockPos, columnPos, HERE } from '../arguments/coordinates.ts';
import { biome, biomeOrTag, dimension, id, idOf, idOrTag } from '../arguments/ids.ts';
import { nbtCompound } from '../arguments/nbt.ts';
import { enumeration, float, integer } from '../arguments/primitives.ts';
import {
  after,
  changed,
  choice,
  fixed,
  keyword,
  map,
  meaning,
  none,
  oneOf,
  optional,
  seq,
  since,
  until,
} from '../syntax.ts';

const strict = since('1.21.5', choice('strict'));
const strictFlag = oneOf(fixed(false), since('1.21.5', meaning({ strict: true })));
const box = { from: blockPos, to: blockPos };
const here = optional(blockPos, HERE);

const fillMode = oneOf(choice('destroy', 'hollow', 'outline'), strict);
const inDimension = (literal: string) => oneOf(none, since('1.19.4', after(literal, dimension)));
const cloneMask = oneOf(
  keyword('replace'),
  keyword('masked'),
  keyword('filtered', { filter: blockPredicate }),
);

const OLD_STRUCTURES =
  'Buried_Treasure Desert_Pyramid EndCity Fortress Igloo Jungle_Pyramid Mansion Mineshaft ' +
  'Monument Ocean_Ruin Shipwreck Stronghold Swamp_Hut Village';

/** Before 1.18.2 structures were named by literals, which had capitals before 1.16. */
const oldStructure = map(
  changed(
    '1.16',
    oneOf(choice(...OLD_STRUCTURES.split(' ')), since('1.14', choice('Pillager_Outpost'))),
    choice(
      ...OLD_STRUCTURES.toLowerCase().split(' '),
      'pillager_outpost',
      'ruined_portal',
      'nether_fossil',
      'bastion_remnant',
    ),
  ),
  (name) => ({ id: `minecraft:${name.toLowerCase()}`, isTag: false }),
);

export const BLOCK_FORMS = {
  setblock: seq('setblock', {
    pos: blockPos,
    block: blockState,
    mode: optional(oneOf(choice('replace', 'destroy', 'keep'), strict), 'replace'),
  }),
  fill: oneOf(
    seq('fill', box, {
      block: blockState,
      filter: none,
      mode: optional(oneOf(choice('replace', 'keep'), fillMode), 'replace'),
    }),
    seq('fill', box, { block: blockState }, 'replace', {
      filter: blockPredicate,
      mode: optional(since('1.21.5', fillMode), 'replace'),
    }),
  ),
  clone: seq('clone', { sourceDimension: inDimension('from') }, box, {
    targetDimension: inDimension('to'),
    destination: blockPos,
    strict: strictFlag,
    mask: optional(cloneMask, { kind: 'replace' }),
    mode: optional(choice('normal', 'force', 'move'), 'normal'),
  }),
  fillbiome: since(
    '1.19.3',
    seq('fillbiome', box, { biome, filter: optional(after('replace', biomeOrTag)) }),
  ),

  'place.template': since(
    '1.19',
    seq('place template', {
      template: idOf('structure'),
      pos: here,
      rotation: optional(
        enumeration('template_rotation', ['none', 'clockwise_90', '180', 'counterclockwise_90']),
        'none',
      ),
      mirror: optional(enumeration('template_mirror', ['none', 'left_right', 'front_back']), 'none'),
      integrity: optional(float(0, 1), 1),
      seed: optional(integer(), 0),
      strict: optional(strictFlag, false),
    }),
  ),
  'place.feature': since(
    '1.18.2',
    changed(
      '1.19',
      seq('placefeature', { feature: id, pos: here }),
      seq('place feature', { feature: id, pos: here }),
    ),
  ),
  'place.feature.inline': since('26.3', seq('place feature', { feature: nbtCompound, pos: here })),
  'place.structure': since('1.19', seq('place structure', { structure: id, pos: here })),
  'place.jigsaw': since(
    '1.19',
    seq('place jigsaw', {
      pool: id,
      target: id,
      maxDepth: changed('1.20.5', integer(1, 7), integer(1, 20)),
      pos: here,
    }),
  ),
  locate: oneOf(
    since('1.19', seq('locate', { kind: choice('structure', 'poi'), target: idOrTag })),
    since('1.19', seq('locate', { kind: choice('biome'), target: biomeOrTag })),
    until(
      '1.19',
      seq('locate', { kind: fixed('structure'), target: changed('1.18.2', oldStructure, idOrTag) }),
    ),
    since('1.16', until('1.19', seq('locatebiome', { kind: fixed('biome'), target: biomeOrTag }))),
  ),

  'forceload.add': since('1.13.1', seq('forceload add', { from: columnPos, to: optional(columnPos) })),
  'forceload.remove': since('1.13.1', seq('forceload remove', { from: columnPos, to: optional(columnPos) })),
  'forceload.remove.all': since('1.13.1', seq('forceload remove all')),
  'forceload.query': since('1.13.1', seq('forceload query', { pos: optional(columnPos) })),
};
