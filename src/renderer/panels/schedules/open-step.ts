import type { Editor } from '../../client/editor.svelte.ts';

/** Opens the form on a schedule: as it was made if it is a step of the timeline, or else as it is pending. */
export async function openStep(editor: Editor, token: string): Promise<void> {
  const step = await editor.ask('timeline.step', { token });
  const existing = step ?? (await editor.ask('timeline.schedule', { token }));
  if (existing) editor.schedule({ existing, isStep: existing === step });
}
