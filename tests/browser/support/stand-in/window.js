import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { app, calls, emit, isQuitting, onlyWhen, windows } from './app.js';
import { ORIGIN, pack, port } from './server.js';

export class BrowserWindow extends EventEmitter {
  static count = 0;
  id = ++BrowserWindow.count;
  destroyed = false;
  isDestroyed = () => this.destroyed;
  isMinimized = this.whileAlive(() => false);
  focus = this.whileAlive(() => (calls.push(['focus', this.id]), emit(this, 'focus')));
  setProgressBar = this.whileAlive((progress) => calls.push(['setProgressBar', progress]));

  webContents = Object.assign(new EventEmitter(), {
    isDestroyed: this.isDestroyed,
    isCrashed: this.whileAlive(() => this.webContents.crashed),
    send: this.whileAlive((channel, ...args) => this.webContents.socket?.send(pack({ channel, args }))),
    undo: this.whileAlive(() => calls.push(['undo'])),
    forcefullyCrashRenderer: this.whileAlive(() => setImmediate(() => this.crash('killed'))),
    setWindowOpenHandler: (handler) => (this.openWindow = handler),
  });

  constructor(options) {
    super();
    onlyWhen(true)();
    if (options.name && [...windows.values()].some((other) => other.options.name === options.name))
      throw new Error(`Window name '${options.name}' is already in use`);
    this.options = options;
    windows.set(this.id, this);
    emit(app, 'web-contents-created', this.webContents);
    emit(app, 'browser-window-created', this);
  }

  async loadURL(url) {
    const address = url.replace(ORIGIN, `http://127.0.0.1:${await port}`);
    const preload = readFileSync(this.options.webPreferences.preload, 'utf8');
    process.send({ load: { id: this.id, address, preload } });
    await once(this.webContents, 'did-navigate');
  }

  close() {
    if (!emit(this, 'close')) this.destroy();
  }

  destroy() {
    this.destroyed = true;
    this.emit('closed');
    if (windows.delete(this.id) && windows.size === 0 && !isQuitting()) app.emit('window-all-closed');
  }

  crash(reason) {
    this.webContents.crashed = true;
    emit(this.webContents, 'render-process-gone', { reason });
  }

  whileAlive(method) {
    return (...args) => {
      if (this.destroyed) throw new TypeError('Object has been destroyed');
      return method(...args);
    };
  }
}
