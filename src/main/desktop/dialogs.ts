import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron';
import type { Params } from '#shared/api/contract.ts';

type Question = Params<'app.choosePath'>;

const OPENABLE = [
  'tickstone',
  'schem',
  'schematic',
  'litematic',
  'nbt',
  'snbt',
  'mca',
  'mcr',
  'zip',
  'dat',
  'mcmeta',
];

/** Windows and Linux cannot offer files and folders in one dialog, so a world has its own. */
const OPEN_DIALOGS: Record<Exclude<Question['purpose'], 'save'>, OpenDialogOptions> = {
  project: {
    title: 'Open a project or a file',
    properties: ['openFile'],
    filters: [
      { name: 'Projects, schematics, regions, zipped worlds and data packs', extensions: OPENABLE },
      { name: 'All files', extensions: ['*'] },
    ],
  },
  world: { title: 'Open a world', properties: ['openDirectory'] },
  file: { title: 'Choose a file', properties: ['openFile'] },
  folder: { title: 'Choose a folder', properties: ['openDirectory', 'createDirectory'] },
};

export async function choosePath(
  frame: BrowserWindow,
  { purpose, suggested }: Question,
): Promise<string | null> {
  const start = suggested === undefined ? {} : { defaultPath: suggested };
  if (purpose === 'save') {
    const { canceled, filePath } = await dialog.showSaveDialog(frame, {
      ...start,
      properties: ['createDirectory'],
    });
    return canceled ? null : filePath;
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(frame, { ...start, ...OPEN_DIALOGS[purpose] });
  return canceled ? null : filePaths[0];
}

export async function showError(frame: BrowserWindow, message: string, detail: string): Promise<void> {
  await dialog.showMessageBox(frame, { type: 'error', message, detail });
}

export async function confirmReload(frame: BrowserWindow, reason: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(frame, {
    type: 'warning',
    message: 'This window keeps stopping',
    detail: `The system gives the reason as "${reason}". Your project is saved.`,
    buttons: ['Reload', 'Close window'],
    cancelId: 1,
  });
  return response === 0;
}

/** It blocks, since a window's `close` event must be answered at once. The work goes on in its own thread. */
export function confirmStop(frame: BrowserWindow, work: string): boolean {
  const response = dialog.showMessageBoxSync(frame, {
    type: 'warning',
    message: 'Tickstone is still working',
    detail: `${work}\n\nClosing now stops this and takes it back. Everything else is saved.`,
    buttons: ['Keep Working', 'Stop and Close'],
    cancelId: 0,
  });
  return response === 1;
}

/** `signal` takes the question away, for a page that has come back by itself. */
export async function askAboutHang(
  frame: BrowserWindow,
  signal: AbortSignal,
): Promise<'wait' | 'reload' | 'restart'> {
  const { response } = await dialog.showMessageBox(frame, {
    type: 'warning',
    message: 'This window is not responding',
    detail: 'Your project is saved. If this keeps happening, an extension may be the cause.',
    buttons: ['Wait', 'Reload', 'Restart Without Extensions'],
    cancelId: 0,
    signal,
  });
  return (['wait', 'reload', 'restart'] as const)[response];
}
