// Plays the part of the `electron` module, so that the built main and preload run unmodified under Node.
// A window is a page that the test opens; the app's protocol and its IPC go through a loopback server.
// It checks our wiring, and refuses what Electron's source refuses. It proves nothing about Electron's isolation,
// archives or native dialogs.
import './controls.js';

export { app, crashReporter, nativeTheme, net, session, shell } from './app.js';
export { dialog } from './dialogs.js';
export { Menu } from './menu.js';
export { ipcMain, protocol } from './server.js';
export { BrowserWindow } from './window.js';
