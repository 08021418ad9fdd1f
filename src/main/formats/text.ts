// Files that people type, in whatever encoding their editor saved them.
import { UserError } from '#shared/errors.ts';
import { decodeNarrow, type OnGuess } from './encodings.ts';

export interface ScriptCommand {
  /** The line on which it starts, counted from 1. */
  readonly line: number;
  readonly text: string;
}

type WideEncoding = 'utf-16le' | 'utf-16be';

const MAX_COMMAND_LENGTH = 16 * 2 ** 20;
const LINE_FEED = 0x0a;

/** UTF-16 with or without a byte order mark, else UTF-8, else a guess. */
export function decodeText(bytes: Uint8Array, onGuess?: OnGuess): string {
  const encoding = wideEncodingOf(bytes);
  return encoding ? new TextDecoder(encoding).decode(bytes) : decodeNarrow(bytes, onGuess);
}

/** The commands of a script: trimmed, without blank lines and comments, and with continued lines joined. */
export function parseScript(text: string): ScriptCommand[] {
  const splitter = new CommandSplitter();
  return [...splitter.push(text), ...splitter.finish()];
}

/** Like `parseScript`, but for a stream of bytes. Each command is given as soon as its line has arrived. */
export async function* readScript(
  stream: AsyncIterable<Uint8Array>,
  onGuess?: OnGuess,
): AsyncGenerator<ScriptCommand> {
  const splitter = new CommandSplitter();
  for await (const text of decodeStream(stream, onGuess)) yield* splitter.push(text);
  yield* splitter.finish();
}

/** Scripts and SNBT start with an ASCII character, so in UTF-16 one of the first two bytes is zero. */
function wideEncodingOf(bytes: Uint8Array): WideEncoding | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

async function* decodeStream(stream: AsyncIterable<Uint8Array>, onGuess?: OnGuess): AsyncGenerator<string> {
  let waiting: Uint8Array = new Uint8Array();
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let isNarrow = false;
  for await (const bytes of stream) {
    waiting = Buffer.concat([waiting, bytes]);
    if (!decoder && !isNarrow) {
      if (waiting.length < 2) continue;
      const encoding = wideEncodingOf(waiting);
      if (encoding) decoder = new TextDecoder(encoding);
      else isNarrow = true;
    }
    // Narrow text is judged by whole lines, so that a character split between reads is not taken for a fault.
    const ready = waiting.subarray(0, decoder ? waiting.length : waiting.lastIndexOf(LINE_FEED) + 1);
    waiting = waiting.subarray(ready.length);
    if (waiting.length > MAX_COMMAND_LENGTH) throw tooLong();
    yield decoder ? decoder.decode(ready, { stream: true }) : decodeNarrow(ready, onGuess);
  }
  yield decoder ? decoder.decode(waiting) : decodeNarrow(waiting, onGuess);
}

class CommandSplitter {
  private line = 0;
  private unfinishedLine = '';
  private endedInReturn = false;
  private continued?: ScriptCommand;

  push(text: string): ScriptCommand[] {
    if (!text) return [];
    const fresh = this.endedInReturn && text.startsWith('\n') ? text.slice(1) : text;
    this.endedInReturn = text.endsWith('\r');
    const lines = (this.unfinishedLine + fresh).split(/\r\n?|\n/);
    this.unfinishedLine = lines.pop() ?? '';
    if (this.unfinishedLine.length > MAX_COMMAND_LENGTH) throw tooLong();
    return lines.flatMap((line) => this.take(line));
  }

  /** A backslash on the last line has nothing to join, and is dropped. */
  finish(): ScriptCommand[] {
    return [...this.take(this.unfinishedLine), ...this.take('')];
  }

  private take(written: string): ScriptCommand[] {
    this.line++;
    const line = this.continued?.line ?? this.line;
    const addition = written.trim();
    const continues = addition.endsWith('\\');
    const text = (this.continued?.text ?? '') + (continues ? addition.slice(0, -1) : addition);
    if (text.length > MAX_COMMAND_LENGTH) throw tooLong();
    this.continued = continues ? { line, text } : undefined;
    return this.continued || !text || text.startsWith('#') ? [] : [{ line, text: text.trim() }];
  }
}

function tooLong(): UserError {
  return new UserError(`A command is longer than ${MAX_COMMAND_LENGTH} characters. Is this a script?`);
}
