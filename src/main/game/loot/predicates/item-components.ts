// The item predicates for books, fireworks and discs.
import { withNamespace } from '#shared/blocks/states.ts';
import { asCompound, getList, getNumber, getString, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { isTrue } from '../../entities/types/field.ts';
import { componentOf } from '../../items/components.ts';
import type { Stack } from '../../items/stack.ts';
import { songIdOf } from '../../recipes/songs.ts';
import type { PackNode } from '../node.ts';
import {
  about,
  inRange,
  isAmong,
  isFlag,
  linkCollection,
  linkTests,
  unsimulated,
  type Test,
  type TestTable,
} from './combinators.ts';

/** A title or a page may be saved with a filtered form beside it. */
const rawOf = (saved: Tag | undefined): unknown => (asCompound(saved)?.get('raw') ?? saved)?.value;

const EXPLOSION: TestTable<Compound> = {
  shape:
    ({ string }) =>
    (explosion) =>
      getString(explosion, 'shape') === string,
  has_twinkle: isFlag((explosion) => isTrue(explosion.get('has_twinkle'))),
  has_trail: isFlag((explosion) => isTrue(explosion.get('has_trail'))),
};

const listed = (key: string, link: (node: PackNode) => Test<Tag>) =>
  about(
    (component: Compound) => getList(component, key),
    (node) => linkCollection(node, link),
  );

const isText =
  ({ string }: PackNode): Test<Tag> =>
  (saved) =>
    rawOf(saved) === string;

const FIELDS: Record<string, TestTable<Compound>> = {
  firework_explosion: EXPLOSION,
  fireworks: {
    flight_duration: inRange((rocket) => getNumber(rocket, 'flight_duration') ?? 0),
    explosions: listed(
      'explosions',
      about(asCompound, (node) => linkTests(node, EXPLOSION)),
    ),
  },
  writable_book_content: { pages: listed('pages', isText) },
  written_book_content: {
    author: about((book) => book.get('author'), isText),
    title: about((book) => book.get('title'), isText),
    generation: inRange((book) => getNumber(book, 'generation') ?? 0),
    resolved: isFlag((book) => isTrue(book.get('resolved'))),
    pages: listed('pages', unsimulated("the text of a written book's pages")),
  },
};

export const COMPONENT_PREDICATES: Record<string, (node: PackNode) => Test<Stack>> = {
  ...Object.fromEntries(
    Object.entries(FIELDS).map(([name, fields]) => [
      name,
      about(
        (stack: Stack) => asCompound(componentOf(stack, `minecraft:${name}`)),
        (node) => linkTests(node, fields),
      ),
    ]),
  ),
  jukebox_playable: about(songIdOf, (node) =>
    linkTests<string>(node, { song: isAmong('jukebox_song', withNamespace) }),
  ),
};
