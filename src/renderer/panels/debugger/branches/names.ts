import type { BranchView } from '#shared/api/debugging/branches.ts';

export function nameOf({ id, name }: BranchView): string {
  return name ?? `Branch ${id}`;
}
