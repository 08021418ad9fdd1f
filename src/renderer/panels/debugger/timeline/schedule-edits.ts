import type { Editor } from '../../../client/editor.svelte.ts';

export function retime(editor: Editor, token: string, due: number): Promise<unknown> {
  return editor.perform({ kind: 'reschedule', token, delay: due - editor.status.tick });
}

export function cancel(editor: Editor, token: string): Promise<unknown> {
  return editor.perform({ kind: 'cancel', target: token });
}

export async function edit(editor: Editor, token: string): Promise<void> {
  const existing = await editor.ask('timeline.schedule', { token });
  if (existing) editor.schedule({ existing });
}

/** The copy gets a name of its own, and so a track of its own to be dragged along. */
export async function duplicate(editor: Editor, token: string): Promise<void> {
  const schedule = await editor.ask('timeline.schedule', { token });
  if (!schedule) return;
  const { dimension, task, pos, name, due, interval, remaining } = schedule;
  const delay = Math.max(1, due - editor.status.tick);
  const timing = interval === 0 ? { delay } : { delay, every: interval, times: remaining ?? undefined };
  const operation = { kind: 'schedule', task, pos, timing, name: name ? `${name} copy` : undefined } as const;
  await editor.ask('world.perform', { dimension, operation });
}
