import { MAX_NAME_LENGTH } from '#shared/api/debugging/fields.ts';
import { MAX_TICK } from '#shared/api/define.ts';
import { integer, quotedText, time } from '#shared/commands/arguments.ts';
import type { ArgumentType } from '#shared/commands/syntax.ts';
import { UserError } from '#shared/errors.ts';

export const serial = integer({ min: 1 });
export const ticks = time({ min: 0, max: MAX_TICK });

export const label: ArgumentType<string> = {
  parse(reader) {
    const text = (quotedText.parse(reader) as string).trim();
    if (text.length > 0 && text.length <= MAX_NAME_LENGTH) return text;
    throw new UserError(`Expected from 1 to ${MAX_NAME_LENGTH} characters, but found ${text.length}`);
  },
};
