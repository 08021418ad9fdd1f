import { serialize } from 'node:v8';
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import type { Reply } from '#shared/api/contract.ts';
import { CHANNELS, MAX_REQUEST_BYTES, TOO_LARGE } from '#shared/api/wire.ts';
import type { DesktopWindow } from './desktop-window.ts';
import { APP_ORIGIN } from './protocol.ts';
import type { Windows } from './windows.ts';

const STRANGER: Reply = { ok: false, error: { message: "Only Tickstone's own windows may make requests" } };

export function answerRequests(windows: Windows): void {
  /** The sender must be the top frame of one of our windows, showing our own page. */
  function senderOf({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): DesktopWindow | undefined {
    return senderFrame?.origin === APP_ORIGIN && senderFrame.parent === null
      ? windows.showing(sender)
      : undefined;
  }

  ipcMain.handle(CHANNELS.request, (event, method: unknown, params: unknown) => {
    const window = senderOf(event);
    if (!window) return STRANGER;
    return serialize([method, params]).length > MAX_REQUEST_BYTES
      ? TOO_LARGE
      : window.model.request(method, params);
  });
  ipcMain.on(CHANNELS.seen, (event) => senderOf(event)?.noteSeen());
}
