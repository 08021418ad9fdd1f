import type { Editor } from '../../client/editor.svelte.ts';

let latest: string | undefined;

/** Opens the form on a schedule: as it was made if it is a step of the timeline, or else as it is pending. */
export async function openStep(editor: Editor, token: string): Promise<void> {
  const before = editor.scheduleDraft;
  latest = token;
  const step = await editor.ask('timeline.step', { token });
  const existing = step ?? (await editor.ask('timeline.schedule', { token }));
  // A late answer must not replace a form that the user has opened since.
  if (existing && latest === token && editor.scheduleDraft === before)
    editor.schedule({ existing, isStep: existing === step });
}
