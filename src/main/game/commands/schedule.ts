import { MAX_INT } from '#shared/java-numbers.ts';
import { countOr, Failure } from '../runtime/outcome.ts';
import type { Linkers } from './linker.ts';

export const scheduleCommands: Linkers = {
  'schedule.function'({ function: called, time: delay, mode }, { scheduled, time }, functions) {
    const lookUp = functions.lookUp(called);
    const name = called.isTag ? `#${called.id}` : called.id;
    return () => {
      const found = lookUp();
      if (found instanceof Failure && !called.isTag) return found;
      if (delay === 0) return new Failure('A function cannot be scheduled for the current tick');
      if (!called.isTag && !(found instanceof Failure) && found[0].isMacro)
        return new Failure('A macro cannot be scheduled');
      if (mode === 'replace') scheduled.clear(name);
      scheduled.add(name, delay);
      return (time.gameTime + delay) % MAX_INT;
    };
  },

  'schedule.clear'({ function: name }, { scheduled }) {
    const none = new Failure(`Nothing is scheduled under ${name}`);
    return () => countOr(scheduled.clear(name), none);
  },
};
