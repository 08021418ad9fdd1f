// A typed line is fixed only where it would be refused, so text and whatever is valid keep their meaning.
import { UserError } from '../errors.ts';
import { piecesUpTo, respellingsOf } from './respellings.ts';

/** Each throws a `UserError` that points at a fault. A later one is tried only if those before it pass. */
type Trials = readonly ((line: string) => unknown)[];

interface Fault {
  readonly trial: number;
  readonly cursor: number;
}

/** A capital, odd white space, a separator or a decimal. */
const MAY_HOLD_A_SLIP = /[A-Z]|[^\S ]| {2}|[\d~][,.]|\.\d| [,/] /;
/** A slip may pass for an argument of another form, so that the fault shows only further on. */
const PIECES_BACK = 2;
/** What no argument takes but the rest of a line. */
const ONLY_TEXT = '? ? ? ? ?';
// More than any command has, which bounds the work on a long line of nonsense.
const MAX_GAPS = 64;
const MAX_FIXES = 32;

/** Mends capitals, white space, commas between numbers, and decimals where a block's position is due. */
export function forgive(typed: string, trials: Trials): string {
  if (!MAY_HOLD_A_SLIP.test(typed) || !faultIn(typed, trials)) return typed;
  return respell(closeGaps(typed, trials), trials);
}

/** Makes each gap one space, up to where free text begins. */
function closeGaps(typed: string, [parse]: Trials): string {
  let [line, closed] = ['', 0];
  for (const { text, start, gap } of piecesUpTo(typed, typed.length)) {
    const isOdd = line !== '' && gap !== ' ';
    if (isOdd) {
      const inText = !faultIn(respell(line + gap + ONLY_TEXT, [parse]), [parse]);
      if (inText || ++closed > MAX_GAPS) return line + gap + typed.slice(start);
    }
    line += (isOdd ? ' ' : gap) + text;
  }
  return line;
}

function respell(typed: string, trials: Trials): string {
  let line = typed;
  for (let fixes = 0; fixes < MAX_FIXES; fixes++) {
    const fault = faultIn(line, trials);
    const better = fault && fix(line, fault, trials);
    if (better === undefined) break;
    line = better;
  }
  return line;
}

/** Runs `work` on a line that stands for what was typed, and has its errors point into the latter. */
export function asTyped<Result>(typed: string, meant: string, work: (line: string) => Result): Result {
  try {
    return work(meant);
  } catch (error) {
    if (typed === meant || !(error instanceof UserError) || error.cursor === undefined) throw error;
    const cursor = Math.max(0, error.cursor + typed.length - meant.length);
    throw new UserError(error.message, { code: error.code, cursor, cause: error });
  }
}

function faultIn(line: string, trials: Trials): Fault | undefined {
  for (const [trial, attempt] of trials.entries()) {
    try {
      attempt(line);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return error.cursor === undefined ? undefined : { trial, cursor: error.cursor };
    }
  }
  return undefined;
}

/** The least change to one piece that gets the line past its fault. */
function fix(line: string, fault: Fault, trials: Trials): string | undefined {
  const pieces = piecesUpTo(line, fault.cursor);
  const getsFurther = (changed: string): boolean => {
    const next = faultIn(changed, trials);
    if (next?.trial !== fault.trial) return !next || next.trial > fault.trial;
    return piecesUpTo(changed, next.cursor).length > pieces.length;
  };

  for (const { text: typed, start } of pieces.slice(-PIECES_BACK).reverse()) {
    const spelt = (text: string): string => line.slice(0, start) + text + line.slice(start + typed.length);
    const found = respellingsOf(typed).find(
      ({ text, proof }) =>
        text !== typed && getsFurther(spelt(text)) && (!proof || getsFurther(spelt(proof))),
    );
    if (found) return spelt(found.text);
  }
  return undefined;
}
