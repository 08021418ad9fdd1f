import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog } from 'electron';
import { messageOf } from '#shared/errors.ts';
import type { Log } from '../host/log.ts';

/** The preference that has Tickstone check as it starts. Without it, only the menu makes it check. */
export const CHECK_AT_START = 'updates.checkAtStart';

/** electron-builder writes this file only into a build that was given a release feed. */
export function hasReleaseFeed(): boolean {
  return app.isPackaged && existsSync(join(process.resourcesPath, 'app-update.yml'));
}

/** Downloads nothing without asking. A `quiet` check speaks only if there is an update. */
export async function checkForUpdates(log: Log, { quiet }: { quiet: boolean }): Promise<void> {
  const say = async (message: string, detail?: string): Promise<void> => {
    if (!quiet) await dialog.showMessageBox({ message, detail });
  };
  try {
    const { autoUpdater } = (await import('electron-updater')).default;
    autoUpdater.logger = log;
    autoUpdater.autoDownload = false;
    // It would otherwise send a number by which the feed could tell this installation from others.
    autoUpdater.requestHeaders = { 'x-user-staging-id': '' };

    const found = await autoUpdater.checkForUpdates();
    if (!found)
      return await say('This copy of Tickstone cannot update itself', 'Download the newest by hand.');
    if (!found.isUpdateAvailable) return await say(`Tickstone ${app.getVersion()} is up to date`);

    const { response } = await dialog.showMessageBox({
      message: `Tickstone ${found.updateInfo.version} is available`,
      detail: `You have ${app.getVersion()}.`,
      buttons: ['Download', 'Not Now'],
      cancelId: 1,
    });
    if (response !== 0) return;
    // The user now waits to hear how it went.
    quiet = false;
    await autoUpdater.downloadUpdate();
    await say('The update is ready', 'It will be installed when you quit.');
  } catch (error) {
    await say('Tickstone could not be updated', messageOf(error).split('\n')[0]);
  }
}
