import { expect, test } from 'vitest';
import { BlockCatalog } from '../blocks/catalog.ts';
import { NEWEST_TABLE } from '../blocks/versions.ts';
import { catchingRefusal } from '../errors.ts';
import { parseMask, parsePattern } from './block-syntax.ts';

/** `¦` marks where the error must point. */
function expectPlaced(parse, marked) {
  const refused = catchingRefusal(
    () => parse(marked.replace('¦', ''), new BlockCatalog(NEWEST_TABLE)),
    ({ cursor }) => cursor,
  );
  expect(refused).toBe(marked.indexOf('¦'));
}

test.each([
  'stone, ¦30%nonsense',
  '  stone,¦lever[face=up]',
  'stone ¦dirt',
  ' stone,¦',
  ' chest{a:¦}',
  '¦0%stone',
])('an error in the pattern "%s" says where', (marked) => expectPlaced(parsePattern, marked));

test.each([' !dirt,¦#nonsense', '! ¦nonsense', 'dirt,¦*_Stairs', '!dirt,¦#logs[axis', '!¦'])(
  'an error in the mask "%s" says where',
  (marked) => expectPlaced(parseMask, marked),
);
