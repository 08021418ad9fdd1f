import { describe, expect, test } from 'vitest';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import type { Node } from '#shared/mcfunction/tree.ts';
import { commandTree, pathsOf, sampleLines, TREE_RELEASES } from '../support/command-trees.ts';

/** Every path as its literals, with `_` for each argument. */
function shapesOf(node: Node<unknown>): string[] {
  const children = [...node.literals, ...node.arguments.map((edge) => ['_', edge.node] as const)];
  return children.flatMap(([word, child]) => [
    ...(child.build ? [word] : []),
    ...shapesOf(child).map((rest) => `${word} ${rest}`),
  ]);
}

describe.each(TREE_RELEASES)("the game's tree for %s", (release) => {
  const grammar = grammarFor(dataVersionOf(release), { console: true });
  const { right, wrong } = sampleLines(release);

  test('has the same paths as our tables', () => {
    const root = commandTree(release);
    const children = root.children.map((command) => ({
      ...(root.children.find(({ name }) => name === command.redirects[0]) ?? command),
      name: command.name,
    }));
    const theirs = new Set(
      pathsOf({ ...root, children }).map((path) =>
        path.map((node) => (node.parser ? '_' : node.name)).join(' '),
      ),
    );
    const ours = new Set([
      ...shapesOf(grammar.commands)
        .filter((shape) => !/^(execute|dummy) /.test(shape))
        .map((shape) => (shape === 'return run _' ? 'return run' : shape)),
      ...shapesOf(grammar.subcommands).map((shape) => `execute ${shape}`),
    ]);
    expect({ missing: [...theirs.difference(ours)], spare: [...ours.difference(theirs)] }).toEqual({
      missing: [],
      spare: [],
    });
  });

  test('gives lines that parse', () => {
    expect(right.length).toBeGreaterThan(700);
    expect(right.filter((line) => !grammar.parse(line).ok)).toEqual([]);
  });

  test('gives lines that do not parse once a word is wrong', () => {
    expect(wrong.length).toBeGreaterThan(1000);
    expect(wrong.filter((line) => grammar.parse(line).ok)).toEqual([]);
  });
});
