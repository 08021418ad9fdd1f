import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { keysPreference } from '#shared/key-bindings.ts';
import type { App } from '../host/app.ts';
import { acceleratorOf } from './accelerators.ts';
import { openDocument } from './help.ts';
import { CHECK_AT_START, checkForUpdates, hasReleaseFeed } from './updates.ts';
import type { Windows } from './windows.ts';

const SEPARATOR: Item = { type: 'separator' };

export function showMenu(shared: App, windows: Windows): void {
  const mac = process.platform === 'darwin';
  const { recent, preferences } = shared.settings;
  const keysOf = (id: string, usual?: string): string | undefined => {
    const chosen = preferences[keysPreference(id)];
    return typeof chosen === 'string' ? acceleratorOf(chosen) : usual;
  };

  /**
   * An item for one of the window's own actions. The window handles the keys itself, so they are only shown here.
   * macOS still passes on those that the window has left alone, and then they are meant for a text field.
   */
  const action = (id: string, label: string, usual?: string, inText?: 'undo' | 'redo'): Item => ({
    id,
    label,
    accelerator: keysOf(id, usual),
    registerAccelerator: false,
    click(_item, frame, { triggeredByAccelerator, metaKey }) {
      // `triggeredByAccelerator` says only that no mouse button was down, as when a screen reader chooses the item.
      const passedOn = mac && keysOf(id, usual) && triggeredByAccelerator && metaKey;
      const window = windows.framedBy(frame);
      if (!window || !passedOn) void (window ?? windows.front()).run(id);
      else if (inText && keysOf(id, usual) === usual) window.contents[inText]();
    },
  });

  const settings = action('view.settings', 'Settings…', 'CmdOrCtrl+,');
  const application: Item[] = [
    { role: 'about' },
    SEPARATOR,
    settings,
    SEPARATOR,
    { role: 'services' },
    SEPARATOR,
    { role: 'hide' },
    { role: 'hideOthers' },
    { role: 'unhide' },
    SEPARATOR,
    { role: 'quit' },
  ];
  const file: Item[] = [
    action('file.new', 'New Project…', 'CmdOrCtrl+N'),
    {
      id: 'newWindow',
      label: 'New Window',
      accelerator: keysOf('window.new', 'CmdOrCtrl+Shift+N'),
      click: (_item, frame) => windows.add(windows.framedBy(frame)?.model.project),
    },
    SEPARATOR,
    action('file.open', 'Open Project or File…', 'CmdOrCtrl+O'),
    action('file.openWorld', 'Open World…', 'CmdOrCtrl+Shift+O'),
    {
      label: 'Open Recent',
      enabled: recent.length > 0,
      // A single ampersand would mark the next letter as the item's key.
      submenu: recent.map(({ name, path }) => ({
        label: name.replaceAll('&', '&&'),
        click: () => windows.reveal([path]),
      })),
    },
    action('file.demo', 'Open the Demo'),
    SEPARATOR,
    action('file.import', 'Import a Schematic…'),
    action('file.export', 'Export…', 'CmdOrCtrl+E'),
    action('file.show', 'Show Project in Folder'),
    SEPARATOR,
    action('world.settings', 'World Settings…'),
    action('file.rename', 'Rename Project…'),
    action('file.close', 'Close Project'),
    // Players hold Ctrl to sprint while W and Q move the camera, so neither may close anything.
    { role: 'close', label: 'Close Window', accelerator: mac ? 'Cmd+W' : 'Ctrl+F4' },
    ...(mac ? [] : [SEPARATOR, settings, SEPARATOR, { label: 'Quit', click: () => app.quit() }]),
  ];
  const edit: Item[] = [
    action('edit.undo', 'Undo', 'CmdOrCtrl+Z', 'undo'),
    action('edit.redo', 'Redo', 'CmdOrCtrl+Shift+Z', 'redo'),
    // On macOS a text field has these keys only while some item does.
    ...(['undo', 'redo'] as const)
      .filter((role) => mac && typeof preferences[keysPreference(`edit.${role}`)] === 'string')
      .map((role) => ({ role, visible: false })),
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    SEPARATOR,
    action('selection.cut', 'Cut Blocks'),
    action('selection.copy', 'Copy Blocks'),
    action('selection.delete', 'Delete Blocks'),
    action('selection.all', 'Select All Blocks'),
    action('selection.clear', 'Select Nothing', 'CmdOrCtrl+D'),
    SEPARATOR,
    action('panel.find', 'Find in the World…', 'CmdOrCtrl+F'),
    SEPARATOR,
    action('job.cancel', 'Cancel the Running Job', 'CmdOrCtrl+.'),
  ];
  // Keys without a modifier are not shown: on macOS a menu would take them from text fields.
  const time: Item[] = [
    action('time.play', 'Play or Pause'),
    action('time.forward', 'Forward One Tick'),
    action('time.back', 'Back One Tick'),
    action('time.start', 'Go to the Start'),
    action('time.end', 'Go to the End'),
    SEPARATOR,
    action('schedule.new', 'New Schedule…'),
    action('time.bookmark', 'Add a Bookmark'),
    action('time.resimulate', 'Resimulate from Here'),
  ];
  const view: Item[] = [
    action('view.goTo', 'Go to Coordinates…', 'CmdOrCtrl+G'),
    action('view.frame', 'Frame the Selection'),
    action('view.map', 'Map'),
    SEPARATOR,
    action('view.side', 'Side Panels', 'CmdOrCtrl+\\'),
    action('view.bottom', 'Bottom Panels', 'CmdOrCtrl+J'),
    action('view.theme', 'Switch Between Light and Dark'),
    SEPARATOR,
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomIn', visible: false },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { role: 'togglefullscreen' },
    SEPARATOR,
    { label: 'Reload Window', click: (_item, frame) => windows.framedBy(frame)?.reload() },
    { role: 'toggleDevTools' },
  ];
  const help: Item[] = [
    action('help.guide', 'Guide'),
    { label: 'Manual', click: () => void openDocument('docs/getting-started.md') },
    action('help.shortcuts', 'Keyboard Shortcuts'),
    action('view.keys', 'Change Keys…'),
    SEPARATOR,
    action('help.report', 'Report a Problem…'),
    { label: 'Restart Without Extensions', click: () => windows.restartWithoutExtensions() },
    ...(hasReleaseFeed() ? updateItems(shared) : []),
    SEPARATOR,
    { label: 'Licences', click: () => void openDocument('THIRD-PARTY-NOTICES.md') },
    ...(mac ? [] : [{ role: 'about' } as const]),
  ];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(mac ? [{ label: 'Tickstone', submenu: application }] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      { label: '&Time', submenu: time },
      ...(mac ? [{ role: 'windowMenu' } as const] : []),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
}

function updateItems({ settings, log }: App): Item[] {
  return [
    SEPARATOR,
    { label: 'Check for Updates…', click: () => void checkForUpdates(log, { quiet: false }) },
    {
      label: 'Check at Every Start',
      type: 'checkbox',
      checked: settings.preferences[CHECK_AT_START] === true,
      click: ({ checked }) => settings.setPreference(CHECK_AT_START, checked),
    },
  ];
}
