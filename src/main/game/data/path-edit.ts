import type { NbtPath, PathStep } from '#shared/mcfunction/arguments/nbt-path.ts';
import { compoundsEqual, EMPTY_COMPOUND, tag, tagsEqual, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { mergeTags } from '../../engine/edits/tags.ts';
import { Failure } from '../runtime/outcome.ts';
import { accepts, elementsOf, withElements } from './collections.ts';
import { passes } from './path-reading.ts';

const NEW_COMPOUND = tag.compound(EMPTY_COMPOUND);
const NEW_LIST = tag.list([]);

/** Gives what stands in a tag's place: itself, another, or undefined to remove it. */
type Change = (found: Tag) => Tag | undefined;

/** One write through a path. Tags never change, so each method gives a new root that shares what it left alone. */
export class PathEdit {
  /** How many of the path's targets changed. */
  changed = 0;
  failure: Failure | undefined = undefined;
  private readonly steps: readonly PathStep[];
  private readonly mixedLists: boolean;

  constructor({ steps }: NbtPath, mixedLists: boolean) {
    this.steps = steps;
    this.mixedLists = mixedLists;
  }

  set(root: Compound, value: Tag): Compound {
    const last = this.steps[this.steps.length - 1];
    const parents = this.steps.length - 1;
    return this.walk(root, parents, parentFor(last), (parent) => this.setIn(parent, last, value));
  }

  /** A negative index counts from the end, where -1 appends. */
  insert(root: Compound, index: number, values: readonly Tag[]): Compound {
    return this.walk(root, this.steps.length, NEW_LIST, (sequence) => {
      const elements = elementsOf(sequence);
      if (!elements) return this.fail(sequence, `Expected a list, but found a tag of type ${sequence.type}`);
      const at = index < 0 ? elements.length + index + 1 : index;
      const like = elements.length > 0 ? sequence : withElements(sequence, values.slice(0, 1));
      const taken = values.filter((value) => accepts(like, value, this.mixedLists));
      if (taken.length === 0) return sequence;
      if (at < 0 || at > elements.length) return this.fail(sequence, `Invalid list index: ${at}`);
      this.changed++;
      return withElements(sequence, elements.slice(0, at).concat(taken, elements.slice(at)));
    });
  }

  merge(root: Compound, changes: Compound): Compound {
    return this.walk(root, this.steps.length, NEW_COMPOUND, (found) => {
      if (found.type !== 'compound')
        return this.fail(found, `Expected a compound, but found a tag of type ${found.type}`);
      const merged = mergeTags(found.value, changes);
      if (compoundsEqual(merged, found.value)) return found;
      this.changed++;
      return tag.compound(merged);
    });
  }

  remove(root: Compound): Compound {
    if (this.steps.at(-1)?.kind === 'root') return root;
    return this.walk(root, this.steps.length, undefined, () => void this.changed++);
  }

  /** Changes what the first `length` steps lead to. With `missing`, that and its parents are made where they lack. */
  private walk(root: Compound, length: number, missing: Tag | undefined, change: Change): Compound {
    const from = (at: number): Change => {
      if (at === length) return change;
      const made = missing && at + 1 < length ? parentFor(this.steps[at + 1]) : missing;
      return (parent) => this.step(parent, this.steps[at], made, from(at + 1));
    };
    return from(0)(tag.compound(root))?.value as Compound;
  }

  private step(parent: Tag, step: PathStep, missing: Tag | undefined, change: Change): Tag | undefined {
    if (step.kind === 'root') return passes(parent, step.pattern) ? change(parent) : parent;
    const made = missing && step.kind !== 'index' && step.pattern ? tag.compound(step.pattern) : missing;
    if (step.kind === 'key') {
      if (parent.type !== 'compound') return parent;
      const found = parent.value.get(step.key) ?? made;
      return found && passes(found, step.pattern) ? withKey(parent, step.key, change(found)) : parent;
    }

    const elements = elementsOf(parent);
    if (!elements) return parent;
    if (step.kind === 'index') {
      const found = elements.at(step.index);
      const next = found && change(found);
      if (next === found) return parent;
      return withElements(parent, next ? elements.with(step.index, next) : elements.toSpliced(step.index, 1));
    }
    const grows = made && !elements.some((each) => passes(each, step.pattern));
    const all = grows && accepts(parent, made, this.mixedLists) ? [...elements, made] : elements;
    const next = all.map((each) => (passes(each, step.pattern) ? change(each) : each));
    if (next.every((each, index) => each === elements[index])) return parent;
    return withElements(
      parent,
      next.filter((each) => each !== undefined),
    );
  }

  private setIn(parent: Tag, step: PathStep, value: Tag): Tag | undefined {
    if (step.kind === 'root') return parent;
    if (step.kind === 'key' && parent.type === 'compound' && !step.pattern && !parent.value.has(step.key)) {
      this.changed++;
      return withKey(parent, step.key, value);
    }
    if (step.kind !== 'key') {
      // Replacing every element frees a list of its type.
      const kept = step.kind === 'elements' && !step.pattern && parent.type === 'list' ? NEW_LIST : parent;
      if (!accepts(kept, value, this.mixedLists)) return parent;
      if (step.kind === 'elements' && elementsOf(parent)?.length === 0) {
        this.changed++;
        return withElements(parent, [value]);
      }
    }
    return this.step(parent, step, undefined, (found) => {
      if (tagsEqual(value, found)) return found;
      this.changed++;
      return value;
    });
  }

  private fail(found: Tag, message: string): Tag {
    this.failure ??= new Failure(message);
    return found;
  }
}

function parentFor({ kind }: PathStep): Tag {
  return kind === 'index' || kind === 'elements' ? NEW_LIST : NEW_COMPOUND;
}

function withKey(parent: Tag & { type: 'compound' }, key: string, value: Tag | undefined): Tag {
  if (parent.value.get(key) === value) return parent;
  const copy = new Map(parent.value);
  if (value) copy.set(key, value);
  else copy.delete(key);
  return tag.compound(copy);
}
