import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { request } from 'node:http';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

const { STAND_IN_SECOND, STAND_IN_DOCUMENTS, STAND_IN_RESOURCES } = process.env;
const paths = { documents: STAND_IN_DOCUMENTS ?? join(homedir(), 'Documents') };
let ready = false;
let quitting = false;

/** The open windows, by id. */
export const windows = new Map();
/** What the app has asked of the system, as `[name, ...arguments]`. */
export const calls = [];

const record = (name, ...args) => void (calls.push([name, ...args]), process.send({ asked: calls.at(-1) }));
const recorded = (name) => record.bind(null, name);

/** On other systems the method is not there at all. */
const onlyOn = (platform, name) => (process.platform === platform ? { [name]: recorded(name) } : {});

export const onlyWhen =
  (wanted, use = () => {}) =>
  (...args) => {
    if (ready !== wanted)
      throw new Error(`Electron allows this call only ${wanted ? 'after' : 'before'} it is ready`);
    return use(...args);
  };

/** Returns whether the event was prevented. */
export function emit(target, name, ...args) {
  const event = { defaultPrevented: false, preventDefault: () => (event.defaultPrevented = true) };
  target.emit(name, event, ...args);
  return event.defaultPrevented;
}

// From a checkout, Electron is given the app's folder, which is then among the arguments.
process.defaultApp = true;
process.resourcesPath = STAND_IN_RESOURCES;

export const app = Object.assign(new EventEmitter(), {
  isPackaged: STAND_IN_RESOURCES !== undefined,
  getName: () => 'Tickstone',
  getVersion: () => '1.0.0',
  getAppPath: () => resolve(process.argv[1], '../../..'),
  getPath: (name) => paths[name],
  setPath: onlyWhen(false, (name, path) => (paths[name] = path)),
  enableSandbox: onlyWhen(false, () => {
    if (process.argv.includes('--no-sandbox')) throw new Error('Pages crash: the zygote has no sandbox');
  }),
  ...onlyOn('win32', 'setAppUserModelId'),
  ...onlyOn('darwin', 'setActivationPolicy'),
  addRecentDocument: recorded('addRecentDocument'),
  setAboutPanelOptions: recorded('setAboutPanelOptions'),
  relaunch: recorded('relaunch'),
  requestSingleInstanceLock: (data) => !STAND_IN_SECOND || void process.send({ second: data }),
  isReady: () => ready,
  whenReady: () => new Promise((resolve) => setImmediate(() => resolve((ready = true)))),
  exit() {
    emit(app, 'quit', 0);
    process.exit();
  },
  /** Any of these events, and any window, can call it off. */
  quit() {
    if (quitting || emit(app, 'before-quit')) return;
    quitting = true;
    for (const window of [...windows.values()]) window.close();
    if (windows.size === 0 && !emit(app, 'will-quit')) setImmediate(app.exit);
    quitting = false;
  },
});

export const isQuitting = () => quitting;

export const crashReporter = {
  start(options) {
    if (options.uploadToServer !== false && !options.submitURL)
      throw new Error('submitURL must be specified');
    record('crashReporter.start', options);
  },
};

export const nativeTheme = {
  themeSource: 'system',
  get shouldUseDarkColors() {
    return this.themeSource === 'dark';
  },
};

export const shell = {
  showItemInFolder: recorded('showItemInFolder'),
  openExternal: async (url) => record('openExternal', url),
  openPath: async (path) => (existsSync(path) ? (record('openPath', path), '') : 'Failed to open path'),
};

export const net = {
  request(options) {
    if (options.hostname !== '127.0.0.1') throw new Error('The stand-in reaches only the test’s own server');
    return request(options);
  },
};

export const session = {
  fromPartition: () => ({}),
  defaultSession: {
    setPermissionRequestHandler: onlyWhen(true, (handler) => (session.request = handler)),
    setPermissionCheckHandler: onlyWhen(true, (handler) => (session.check = handler)),
  },
};
