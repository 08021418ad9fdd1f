// What the timeline and the list of schedules call things.
import { operationSchema, type Operation } from './api/operations.ts';
import type { Task } from './api/scheduling.ts';
import { cellsIn } from './editing/region.ts';
import type { Region } from './geometry.ts';

const SEPARATOR = ': ';

/** `Gate: slide up` is the track `slide up` of the group `Gate`. */
export function splitTrackName(name: string): { group: string | null; title: string } {
  const at = name.indexOf(SEPARATOR);
  return at > 0
    ? { group: name.slice(0, at), title: name.slice(at + SEPARATOR.length) }
    : { group: null, title: name };
}

export function joinTrackName(group: string | null, title: string): string {
  return group ? group + SEPARATOR + title : title;
}

/** What a task does, in plain words. `description` is its console form, which serves where there are none. */
export function plainTitle(task: Task, description: string): string {
  const operation = 'operation' in task ? operationSchema.safeParse(task.operation).data : undefined;
  return ((operation && wordsFor(operation)) ?? description).replaceAll('minecraft:', '');
}

function wordsFor(operation: Operation): string | undefined {
  switch (operation.kind) {
    case 'fill':
      return `Set ${blocks(operation.region)} to ${operation.pattern}`;
    case 'delete':
      return `Clear ${blocks(operation.region)}`;
    case 'swap':
      return `Swap ${operation.first} and ${operation.second}`;
    case 'use':
      return `Use the block at ${operation.pos.join(' ')}`;
    case 'say':
      return `Say "${operation.text}"`;
    case 'cue':
      return operation.cue.type === 'camera' ? 'Move the camera' : undefined;
    default:
      return 'region' in operation && operation.region
        ? `${capitalised(operation.kind)} ${blocks(operation.region)}`
        : undefined;
  }
}

function blocks(region: Region): string {
  const count = cellsIn(region);
  return count === 1 ? 'a block' : `${count} blocks`;
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
