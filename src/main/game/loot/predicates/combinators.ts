// Predicates are objects whose keys each add a test. These build one test from a table of such keys.
import { short } from '#shared/wording.ts';
import type { LootContext } from '../context.ts';
import type { PackNode } from '../node.ts';

export type Test<Subject> = (subject: Subject, context: LootContext) => boolean;
/** Gives nothing for a key that this version passes over. */
type TestLinker<Subject> = (node: PackNode, parent: PackNode) => Test<Subject> | undefined;
export type TestTable<Subject> = Readonly<Record<string, TestLinker<Subject>>>;

export function every<Subject>(tests: readonly Test<Subject>[]): Test<Subject> {
  if (tests.length === 1) return tests[0];
  return (subject, context) => {
    for (const test of tests) if (!test(subject, context)) return false;
    return true;
  };
}

/** In the table's order, so cheap tests go first. The game passes over keys that it does not know. */
export function linkTests<Subject>(node: PackNode, table: TestTable<Subject>): Test<Subject> {
  const given = new Map(node.entries.map(([key, value]) => [short(key), value]));
  return every(
    Object.keys(table).flatMap((key) => {
      const value = given.get(key);
      return (value && table[key](value, node)) ?? [];
    }),
  );
}

export const since =
  <Subject>(release: string, link: TestLinker<Subject>): TestLinker<Subject> =>
  (node, parent) =>
    node.isBefore(release) ? undefined : link(node, parent);

export const until =
  <Subject>(release: string, link: TestLinker<Subject>): TestLinker<Subject> =>
  (node, parent) =>
    node.isBefore(release) ? link(node, parent) : undefined;

export const inRange =
  <Subject>(measure: (subject: Subject, context: LootContext) => number) =>
  ({ range: { min, max } }: PackNode): Test<Subject> =>
  (subject, context) => {
    const value = measure(subject, context);
    return value >= min && value <= max;
  };

export const isFlag =
  <Subject>(read: (subject: Subject) => boolean) =>
  ({ flag }: PackNode): Test<Subject> =>
  (subject) =>
    read(subject) === flag;

export const isAmong =
  <Subject>(registry: string, idOf: (subject: Subject) => string, isTag = false) =>
  (node: PackNode): Test<Subject> => {
    const members = node.members(registry, isTag);
    return (subject) => members.has(idOf(subject));
  };

/** Tests a part of the subject, and fails where there is none. */
export const about =
  <Subject, Part>(partOf: (subject: Subject) => Part | undefined, link: (node: PackNode) => Test<Part>) =>
  (node: PackNode): Test<Subject> => {
    const test = link(node);
    return (subject, context) => {
      const part = partOf(subject);
      return part !== undefined && test(part, context);
    };
  };

/** What Tickstone cannot know. It fails, and says so. */
export const unsimulated =
  (what: string) =>
  ({ scope }: PackNode): (() => boolean) => {
    const report = scope.leaveOut(what);
    return () => (report(), false);
  };

/** `size`, `contains` and `count`. */
export function linkCollection<Item>(
  node: PackNode,
  linkItem: (node: PackNode) => Test<Item>,
): Test<readonly Item[]> {
  const counting = (
    test: PackNode,
    count: (found: readonly Item[], context: LootContext) => boolean,
  ): Test<readonly Item[]> => {
    const passes = linkItem(test);
    return (items, context) =>
      count(
        items.filter((item) => passes(item, context)),
        context,
      );
  };
  const size = inRange((items: readonly Item[]) => items.length);
  return linkTests(node, {
    size,
    contains: ({ list }) => every(list.map((each) => counting(each, (found) => found.length > 0))),
    count: ({ list }) => every(list.map((each) => counting(each.need('test'), size(each.need('count'))))),
  });
}
