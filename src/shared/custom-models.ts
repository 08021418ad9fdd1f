// Which model a resource pack gives a stack for its `custom_model_data`.

/** The single number that it was before 1.21.4 is the first float. */
export interface CustomModelData {
  readonly floats: readonly number[];
  readonly flags: readonly boolean[];
  readonly strings: readonly string[];
}

export type ModelTest =
  | { readonly list: 'floats'; readonly index: number; readonly scale: number; readonly atLeast: number }
  | { readonly list: 'flags'; readonly index: number }
  | { readonly list: 'strings'; readonly index: number; readonly oneOf: readonly string[] };

/** Of an item's rules, the first whose tests all pass gives its model. */
export interface ModelRule {
  readonly tests: readonly ModelTest[];
  readonly model: string;
}

function passes(test: ModelTest, data: CustomModelData | undefined): boolean {
  switch (test.list) {
    case 'floats':
      return Math.fround((data?.floats[test.index] ?? 0) * test.scale) >= Math.fround(test.atLeast);
    case 'flags':
      return data?.flags[test.index] ?? false;
    case 'strings':
      return test.oneOf.some((text) => text === data?.strings[test.index]);
  }
}

export function modelFor(rules: readonly ModelRule[], data: CustomModelData | undefined): string | undefined {
  return rules.find(({ tests }) => tests.every((test) => passes(test, data)))?.model;
}
