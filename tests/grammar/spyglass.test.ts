import { expect, test } from 'vitest';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { parseFunction } from '#shared/mcfunction/function-file.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { sampleLines } from '../support/command-trees.ts';
import { scratch } from '../support/project.ts';
import { spyglassErrors } from '../support/spyglass.ts';

/** The game refuses these, and Spyglass does not: a property that a block lacks, a local column, and a bad colour. */
const MISSED_BY_SPYGLASS = / stone\[facing=east]|^forceload .*\^ \^| hex red$/;

test.each(['1.20.3', '26.1'])(
  'Spyglass finds the same lines wrong in a function of every command of %s',
  async (release) => {
    const { right, wrong } = sampleLines(release);
    const lines = [...right, ...wrong.filter((line) => !MISSED_BY_SPYGLASS.test(line))];
    const text = lines.join('\n');

    const theirs = await spyglassErrors(text, release, scratch());
    const { errors } = parseFunction(text, grammarFor(dataVersionOf(release), { console: true }));
    const ours = new Set(errors.map(({ line }) => line));

    expect(lines.filter((_, index) => theirs.has(index + 1) !== ours.has(index + 1))).toEqual([]);
    expect(ours.size).toBe(lines.length - right.length);
  },
);
