/** The groups of actions, the most wanted first. */
const GROUPS = [
  'Basics',
  'Tools',
  'Selection',
  'Edit',
  'Find',
  'Time',
  'Debugger',
  'Camera',
  'View',
  'Panels',
  'File',
  'Window',
];

/** Sorts by group. Panels' own groups, and those that extensions add, come last. */
export function byGroup(a: { readonly group: string }, b: { readonly group: string }): number {
  const place = (group: string): number => (GROUPS.includes(group) ? GROUPS.indexOf(group) : GROUPS.length);
  return place(a.group) - place(b.group) || a.group.localeCompare(b.group);
}
