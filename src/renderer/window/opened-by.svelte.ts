import type { EditorAction } from '../client/actions.ts';
import { getSession } from '../client/session.svelte.ts';

/** The state of a dialog that one of the window's actions opens. Make it while the dialog's component starts. */
export class OpenedBy {
  isOpen = $state(false);

  constructor(action: Omit<EditorAction, 'run'>) {
    const session = getSession();
    $effect(() => session.addActions([{ ...action, run: () => (this.isOpen = true) }]));
  }

  readonly close = (): void => {
    this.isOpen = false;
  };
}
