import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Entity } from '../entities/entity.ts';

/** Those who wait for a command's outcome, such as each `store` before it. A failure's result is 0. */
export interface ResultListener {
  readonly accept: (success: boolean, result: number) => void;
  readonly next: ResultListener | undefined;
}

/** Who runs a command, where, and facing which way. It never changes: each branch of `execute` has its own. */
export interface Source {
  readonly executor: Entity | undefined;
  readonly level: Level;
  readonly pos: Pos;
  readonly yaw: number;
  readonly pitch: number;
  readonly anchor: 'feet' | 'eyes';
  readonly listener: ResultListener | undefined;
}

/** As the server runs commands: with no executor, facing south. */
export function sourceAt(level: Level, pos: Pos): Source {
  return { executor: undefined, level, pos, yaw: 0, pitch: 0, anchor: 'feet', listener: undefined };
}

export function notify(first: ResultListener | undefined, success: boolean, result: number): void {
  for (let listener = first; listener; listener = listener.next) listener.accept(success, result);
}

/** `first` is copied, so it should be the shorter. */
export function joinListeners(
  first: ResultListener | undefined,
  then: ResultListener | undefined,
): ResultListener | undefined {
  return first && then ? { accept: first.accept, next: joinListeners(first.next, then) } : (first ?? then);
}

/** Adds up what the members of a tag return. */
export class Total implements ResultListener {
  readonly next = undefined;
  private sum: number | undefined = undefined;

  readonly accept = (_success: boolean, result: number): void => {
    this.sum = ((this.sum ?? 0) + result) | 0;
  };

  report(listener: ResultListener | undefined): void {
    if (this.sum !== undefined) notify(listener, true, this.sum);
  }
}
