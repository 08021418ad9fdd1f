import type { EditorAction } from '../client/actions.ts';
import type { PathPurpose, Session } from '../client/session.svelte.ts';

/** What can be done with or without a project. */
export function appActions(session: Session): EditorAction[] {
  const open = (purpose: PathPurpose, folder: () => string | null) => async () => {
    const path = await session.choosePath(purpose, folder() ?? undefined);
    if (path !== undefined) await session.open(path);
  };

  return [
    {
      id: 'file.openWorld',
      label: 'Open world…',
      group: 'File',
      keywords: 'import load save folder',
      shortcut: 'Mod+Shift+O',
      run: open('world', () => session.app.savesFolder),
    },
    {
      id: 'file.open',
      label: 'Open project or file…',
      group: 'File',
      keywords: 'import load schematic litematic structure',
      shortcut: 'Mod+O',
      run: open('project', () => null),
    },
    {
      id: 'file.demo',
      label: 'Open the demo',
      group: 'File',
      run: () => session.openDemo(),
    },
    {
      id: 'file.show',
      label: 'Show project in folder',
      group: 'File',
      enabled: () => session.app.desktop && session.app.project !== null,
      run: () => session.app.project && session.ask('app.showInFolder', { path: session.app.project }),
    },
    {
      id: 'file.close',
      label: 'Close project',
      group: 'File',
      enabled: () => session.app.project !== null,
      run: () => session.ask('app.close', {}),
    },
    {
      id: 'window.new',
      label: 'New window',
      group: 'File',
      run: () => (session.app.desktop ? session.ask('app.newWindow', {}) : window.open(location.href)),
    },
    {
      id: 'view.theme',
      label: 'Switch between light and dark',
      keywords: 'theme colours',
      group: 'Window',
      run: () => session.preferences.set('theme', session.theme === 'dark' ? 'light' : 'dark'),
    },
  ];
}
