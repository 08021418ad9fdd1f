import { dataVersionOf } from '../blocks/versions.ts';

/** The first version with each of the features that change how an argument or a file is read. */
export const FEATURES = {
  singleQuotes: dataVersionOf('1.14'),
  entityTypeTags: dataVersionOf('1.14'),
  predicates: dataVersionOf('1.15'),
  hexColors: dataVersionOf('1.16'),
  longNames: dataVersionOf('1.18'),
  singleQuotesInPaths: dataVersionOf('1.20'),
  macros: dataVersionOf('1.20.2'),
  lineContinuations: dataVersionOf('1.20.2'),
  strictText: dataVersionOf('1.20.3'),
  itemComponents: dataVersionOf('1.20.5'),
  particleOptions: dataVersionOf('1.20.5'),
  inlineLoot: dataVersionOf('1.20.5'),
  messageLimit: dataVersionOf('1.20.5'),
  nearestEntity: dataVersionOf('1.21'),
  removedComponents: dataVersionOf('1.21'),
  parsedTextSelectors: dataVersionOf('1.21.2'),
  textAsNbt: dataVersionOf('1.21.5'),
  mixedLists: dataVersionOf('1.21.5'),
  objectText: dataVersionOf('1.21.9'),
  parsedTextSources: dataVersionOf('26.1'),
} as const;

export type GrammarFeature = keyof typeof FEATURES;
