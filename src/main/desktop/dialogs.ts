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
