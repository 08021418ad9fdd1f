// What runs before a group of tests and after it: a batch's commands until 1.21.4, and an environment from then on.
import { z } from 'zod';
import { withNamespace } from '#shared/blocks/states.ts';
import type { Packs } from '../../game/packs/packs.ts';

export interface TestBatch {
  readonly name: string;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

const MAX_NESTING = 16;

const ruleList = z
  .array(z.object({ rule: z.string(), value: z.union([z.boolean(), z.number()]) }))
  .default([]);
const environmentSchema = z.object({
  definitions: z.array(z.unknown()).default([]),
  setup: z.string().optional(),
  teardown: z.string().optional(),
  time: z.number().optional(),
  weather: z.string().optional(),
  bool_rules: ruleList,
  int_rules: ruleList,
  rules: z.record(z.string(), z.union([z.boolean(), z.number()])).default({}),
});

export function batchName(directives: ReadonlyMap<string, string>): string {
  return directives.get('batch') ?? withNamespace(directives.get('environment') ?? 'default');
}

/** Any of its tests may give a batch its commands. */
export function batchOf(
  members: readonly ReadonlyMap<string, string>[],
  packs: Packs,
  current: (rule: string) => unknown,
): TestBatch {
  const name = batchName(members[0]);
  const given = (key: string): string[] =>
    members.flatMap((directives) => directives.get(key) ?? []).slice(0, 1);
  const [before, after] = [given('beforebatch'), given('afterbatch')];

  function add(definition: unknown, depth: number): void {
    const json = typeof definition === 'string' ? packs.json('test_environment', definition) : definition;
    const { data } = environmentSchema.safeParse(json);
    if (!data || depth > MAX_NESTING) return;
    for (const inner of data.definitions) add(inner, depth + 1);
    const rules = [
      ...data.bool_rules,
      ...data.int_rules,
      ...Object.entries(data.rules).map(([rule, value]) => ({ rule, value })),
    ];
    for (const { rule, value } of rules) {
      before.push(`gamerule ${rule} ${value}`);
      after.push(`gamerule ${rule} ${current(rule)}`);
    }
    if (data.time !== undefined) before.push(`time set ${data.time}`);
    if (data.weather) before.push(`weather ${data.weather}`);
    if (data.weather) after.push('weather clear');
    if (data.setup) before.push(`function ${data.setup}`);
    if (data.teardown) after.push(`function ${data.teardown}`);
  }

  if (!members[0].has('batch')) add(name, 0);
  return { name, before, after };
}
