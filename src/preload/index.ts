// The typed bridge, and nothing else. The page gets these three functions, and never Electron's own objects.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Push, Transport } from '#shared/api/contract.ts';
import { BRIDGE, CHANNELS } from '#shared/api/wire.ts';
import { Listeners } from '#shared/listeners.ts';

const pushes = new Listeners<Push>();
/** Pushes can arrive before the page's scripts have run, and wait for their first listener. */
const heard = Promise.withResolvers<undefined>();

ipcRenderer.on(CHANNELS.push, (_event, push: Push) => {
  void heard.promise.then(() => {
    ipcRenderer.send(CHANNELS.seen);
    pushes.emit(push);
  });
});

contextBridge.exposeInMainWorld(BRIDGE, {
  request: (method, params) => ipcRenderer.invoke(CHANNELS.request, method, params),
  onPush(listener) {
    heard.resolve(undefined);
    return pushes.add(listener);
  },
  pathOf: (file) => webUtils.getPathForFile(file),
} satisfies Transport);
