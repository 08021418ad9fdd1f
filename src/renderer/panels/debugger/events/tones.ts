const TONES: Readonly<Record<string, string>> = {
  error: 'danger',
  'input.skipped': 'warning',
  'schedule.missed': 'warning',
  'test.failed': 'danger',
  unsupported: 'warning',
  unloaded: 'warning',
  input: 'info',
  schedule: 'accent',
  message: 'success',
  title: 'success',
  'test.passed': 'success',
};

/** A CSS colour for a type of event, or else for its family. */
export function colourOf(type: string): string {
  const key = [type, type.split('.')[0]].find((each) => Object.hasOwn(TONES, each));
  return `var(--${key ? TONES[key] : 'text-muted'})`;
}
