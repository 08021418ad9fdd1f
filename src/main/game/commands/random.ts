import { MAX_INT, MIN_INT } from '#shared/java-numbers.ts';
import { plainText } from '#shared/mcfunction/text/text.ts';
import { Failure } from '../runtime/outcome.ts';
import { namesOf } from './audience.ts';
import type { Linkers } from './linker.ts';

export const randomCommands: Linkers = {
  'random.value'({ announce, range, sequence }, { chat, entities, randomSequences }) {
    const min = Math.max(range.min, MIN_INT);
    const max = Math.min(range.max, MAX_INT);
    if (min === max || max - min >= MAX_INT)
      return () => new Failure(`The range must hold from 2 to ${MAX_INT} numbers`);
    const random = randomSequences.source(sequence);
    return ({ executor }) => {
      const value = min + random.below(max - min + 1);
      const roll = `${executor?.holder ?? 'Server'} rolled ${value} (from ${min} to ${max})`;
      if (announce) chat.send(plainText(roll), namesOf(entities.players()));
      return value;
    };
  },

  'random.reset':
    ({ sequence, seed, includeWorldSeed, includeSequenceId }, { randomSequences }) =>
    () => {
      const seeding = seed === undefined ? undefined : { salt: seed, includeWorldSeed, includeSequenceId };
      if (sequence !== undefined) {
        randomSequences.reset(sequence, seeding);
        return 1;
      }
      if (seeding) randomSequences.seeding = seeding;
      return randomSequences.clear();
    },
};
