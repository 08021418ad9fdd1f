import { StringReader } from '@jsprismarine/brigadier';
import type { CommandAdvice, Completion } from '../api/core.ts';
import { catchingRefusal, toErrorData } from '../errors.ts';
import type { Form } from './form.ts';
import type { Part, Suggestion } from './syntax.ts';
import { argumentsOf, check, firstWord, MAX_LINE_NESTING, type CommandTree } from './tree.ts';

const MAX_COMPLETIONS = 60;
/** Each suggestion repeats the argument, and there may be thousands. */
const LONGEST_COMPLETED = 1024;

type Help = Pick<CommandAdvice, 'completions' | 'usage'>;

const keyOf = ({ start, text }: Completion): string => `${start} ${text.replace('minecraft:', '')}`;

/** What a console shows while a line is being typed. */
export async function advise<Source>(
  tree: CommandTree<Source>,
  line: string,
  cursor: number,
  source: Source,
  checkLine = (): void => check(tree.parse(line), source),
  /** Those of another grammar that the console also takes. */
  more: readonly Completion[] = [],
): Promise<CommandAdvice> {
  const { completions, usage } = await helpWith(tree, line.slice(0, cursor), source);
  const distinct = new Map(completions.map((completion) => [keyOf(completion), completion]));
  for (const completion of more)
    if (!distinct.has(keyOf(completion))) distinct.set(keyOf(completion), completion);
  let error: CommandAdvice['error'] = null;
  try {
    if (line.trim() !== '') checkLine();
  } catch (fault) {
    error = toErrorData(fault);
  }
  return { completions: [...distinct.values()].slice(0, MAX_COMPLETIONS), usage: [...new Set(usage)], error };
}

async function helpWith<Source>(
  tree: CommandTree<Source>,
  typed: string,
  source: Source,
  depth = 0,
): Promise<Help> {
  if (depth > MAX_LINE_NESTING) return { completions: [], usage: [] };
  const { name, start } = firstWord(typed);
  if (start + name.length === typed.length) {
    const names = tree.names().map((text) => ({ text, tooltip: tree.forms(text)[0].command.description }));
    return { completions: fitting(names, name, start), usage: tree.forms(name).map((form) => form.usage) };
  }

  // Only the forms that fit the most of the line have anything to add.
  const places = tree.forms(name).map((form) => placeIn(form, typed, start));
  const furthest = Math.max(...places.map((place) => place.start));
  const helps = await Promise.all(
    places
      .filter((place) => place.start === furthest)
      .flatMap(({ form, parts }) =>
        parts.map((part) => helpWithPart(tree, form, part, typed, furthest, source, depth)),
      ),
  );
  return {
    completions: helps.flatMap((help) => help.completions),
    usage: helps.flatMap((help) => help.usage),
  };
}

/** The parts that the end of the line may belong to, and where they start. */
function placeIn<Source>(
  form: Form<Source>,
  typed: string,
  start: number,
): { form: Form<Source>; parts: Part<Source>[]; start: number } {
  const finished = form.attempt(typed, start).tokens.findLast(({ end }) => end < typed.length);
  return { form, parts: form.following(finished?.part), start: finished ? finished.end + 1 : start };
}

async function helpWithPart<Source>(
  tree: CommandTree<Source>,
  form: Form<Source>,
  part: Part<Source>,
  line: string,
  start: number,
  source: Source,
  depth: number,
): Promise<Help> {
  const typed = line.slice(start);
  const usage = [form.usage];
  if ('words' in part) {
    const words = part.words.map((text) => ({ text, tooltip: form.command.description }));
    return { completions: fitting(words, typed, start), usage };
  }
  if (!part.type.nestsCommand) {
    if (typed.length > LONGEST_COMPLETED) return { completions: [], usage };
    const tokens = form.attempt(line, firstWord(line).start).tokens.filter(({ end }) => end < start);
    const earlier = catchingRefusal(() => argumentsOf({ tokens }, source)) ?? {};
    const suggestions = (await part.type.suggest?.(typed, source, earlier)) ?? [];
    return { completions: fitting(suggestions, typed, start, part.type.quote), usage };
  }

  const inner = part.type.parse(new StringReader(typed)) as string;
  const help = await helpWith(tree, inner, source, depth + 1);
  const offset = line.length - inner.length;
  return {
    completions: help.completions.map((completion) => ({ ...completion, start: completion.start + offset })),
    usage: help.usage.length > 0 ? help.usage : usage,
  };
}

/** Those that begin with what is typed, then those in which a later word does. */
function fitting(
  suggestions: readonly Suggestion[],
  typed: string,
  start: number,
  quote = (text: string): string => text,
): Completion[] {
  const all = suggestions.map((suggestion) => ({
    ...(typeof suggestion === 'string' ? { text: suggestion } : suggestion),
    start,
  }));
  const begins = ({ text }: Completion): boolean =>
    [text, quote(text), `"${text}`].some((spelling) => spelling.startsWith(typed));
  const holds = ({ text }: Completion): boolean =>
    [':', '_', '/'].some((mark) => text.includes(mark + typed));
  const fit = [
    ...all.filter(begins),
    ...all.filter((completion) => !begins(completion) && holds(completion)),
  ];
  return fit.map((completion) => ({ ...completion, text: quote(completion.text) }));
}
