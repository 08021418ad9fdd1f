// For regular expressions that come from a pack. The host's backtrack, so that `(a+)+b` can take minutes on a long
// name. This follows every way through the pattern at once, and comes to each state at each position only once.
import { RegExpParser, type AST } from '@eslint-community/regexpp';
import { UserError } from './errors.ts';

/** A count such as `{9}` repeats what it counts, so a short pattern can have many states. */
const MAX_STATES = 10_000;

/** The text being searched, and what each lookaround has found at each position in it. */
interface Search {
  readonly text: string;
  readonly looked: Map<State, boolean[]>;
}

interface State {
  /** Whether it can be passed at this position. */
  readonly passes?: (search: Search, at: number) => boolean;
  /** How far passing it moves the position. A lookbehind reads backwards. */
  readonly step: number;
  readonly next: State[];
}

/** Without these, there is only one way through a pattern. */
const BRANCHING = /[*+?{(|]/;

const MATCHED: State = { step: 0, next: [] };

export class LinearRegExp {
  private readonly flags: string;
  private readonly start: State;
  /** The host's own, which is far quicker, for a pattern that cannot backtrack. Most filters are just a file's name. */
  private readonly plain: RegExp | undefined;
  private size = 0;

  /** The flags are any of `ims`. Throws a `UserError` for a pattern that it cannot take. */
  constructor(source: string, flags = '') {
    this.flags = flags;
    try {
      const parser = new RegExpParser({ ecmaVersion: 2024 });
      this.start = this.anyOf(parser.parsePattern(source).alternatives, MATCHED, 1);
      this.plain = BRANCHING.test(source) ? undefined : new RegExp(source, flags);
    } catch (cause) {
      const fault = cause instanceof UserError ? cause.message : 'is not a regular expression';
      throw new UserError(`${source} ${fault}`, { cause });
    }
  }

  /** Whether it matches anywhere in the text. */
  test(text: string): boolean {
    if (this.plain) return this.plain.test(text);
    const everywhere = Array.from({ length: text.length + 1 }, (_, at) => at);
    return matchesFrom(this.start, { text, looked: new Map() }, everywhere);
  }

  // Each of these gives the state that begins a part of the pattern. `next` is what follows that part.

  private anyOf(alternatives: readonly AST.Alternative[], next: State, step: number): State {
    const inTurn = ({ elements }: AST.Alternative): State =>
      (step > 0 ? elements.toReversed() : elements).reduce(
        (rest, element) => this.element(element, rest, step),
        next,
      );
    return this.add({ step: 0, next: alternatives.map(inTurn) });
  }

  private element(element: AST.Element, next: State, step: number): State {
    if (element.type === 'Backreference')
      throw new UserError('refers back to a group, which could take any time');
    if (element.type === 'Quantifier') return this.repeat(element, next, step);
    if (element.type === 'Group' || element.type === 'CapturingGroup')
      return this.anyOf(element.alternatives, next, step);
    if (element.type === 'Assertion' && 'alternatives' in element) return this.lookaround(element, next);

    // What is left is one character or an anchor, which the host tests without backtracking.
    const source = element.raw === '\\' ? '\\\\' : element.raw;
    const native = new RegExp(source, `${this.flags}y`);
    const moves = element.type === 'Assertion' ? 0 : step;
    const passes = ({ text }: Search, at: number): boolean =>
      (native.lastIndex = moves < 0 ? at - 1 : at) >= 0 && native.test(text);
    return this.add({ passes, step: moves, next: [next] });
  }

  private repeat({ element, min, max }: AST.Quantifier, next: State, step: number): State {
    let first = next;
    if (max === Infinity) {
      first = this.add({ step: 0, next: [next] });
      first.next.push(this.element(element, first, step));
    } else {
      for (let count = min; count < max; count++)
        first = this.add({ step: 0, next: [next, this.element(element, first, step)] });
    }
    for (let count = 0; count < min; count++) first = this.element(element, first, step);
    return first;
  }

  private lookaround({ alternatives, kind, negate }: AST.LookaroundAssertion, next: State): State {
    const inner = this.anyOf(alternatives, MATCHED, kind === 'lookahead' ? 1 : -1);
    const passes = (search: Search, at: number): boolean => {
      const known = search.looked.get(inner) ?? [];
      search.looked.set(inner, known);
      return (known[at] ??= matchesFrom(inner, search, [at])) !== negate;
    };
    return this.add({ passes, step: 0, next: [next] });
  }

  private add(state: State): State {
    if (++this.size > MAX_STATES) throw new UserError('is too large a regular expression');
    return state;
  }
}

function matchesFrom(start: State, search: Search, positions: readonly number[]): boolean {
  const visited = new Map<State, Set<number>>();
  const waiting = positions.map((at) => ({ state: start, at }));
  for (let visit; (visit = waiting.pop());) {
    const { state, at } = visit;
    if (state === MATCHED) return true;
    const seen = visited.get(state) ?? new Set();
    if (seen.has(at)) continue;
    visited.set(state, seen.add(at));
    if (state.passes?.(search, at) ?? true)
      for (const next of state.next) waiting.push({ state: next, at: at + state.step });
  }
  return false;
}
