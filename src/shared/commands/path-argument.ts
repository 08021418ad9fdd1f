import { UserError } from '../errors.ts';
import { quotedText } from './arguments.ts';
import type { ArgumentType } from './syntax.ts';

/** Word processors, chat apps and macOS put these in place of straight quotes. */
const CURLY_QUOTE = /^[“”„«‘’‚]/;
const IN_CURLY_QUOTES = /^(?:[“”„«].*?[“”»"]|[‘’‚].*?[‘’'])(?= |$)/;
/** `\\server\share` as it is pasted. Where every backslash is doubled, they are escapes. */
const NETWORK_PATH = /^["']\\\\[^\\]+\\[^\\]/;

/** A file's path as it was typed: a word, or anything in quotes of any kind. */
export const pathText: ArgumentType<string> = {
  parse(reader) {
    const rest = reader.getRemaining();
    if (CURLY_QUOTE.test(rest)) {
      const quoted = IN_CURLY_QUOTES.exec(rest);
      if (!quoted) throw new UserError('This path has no closing quote');
      reader.setCursor(reader.getCursor() + quoted[0].length);
      return quoted[0].slice(1, -1);
    }
    const start = reader.getCursor();
    const path = quotedText.parse(reader) as string;
    return NETWORK_PATH.test(reader.getString().slice(start, reader.getCursor())) ? `\\${path}` : path;
  },
};
