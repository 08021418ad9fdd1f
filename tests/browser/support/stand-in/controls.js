// What the user or the system would do to the app, and what a test may ask about it.
import { app, calls, emit, nativeTheme, session, windows } from './app.js';
import { answers, dialogs } from './dialogs.js';
import { choose, keysOf, menuItems } from './menu.js';
import { handlers } from './server.js';

const controls = {
  quit: () => app.quit(),
  close: (id) => windows.get(id)?.close(),
  crash: (id) => windows.get(id).crash('crashed'),
  emit: (name, ...args) => emit(app, name, ...args),
  emitOnWindow: (id, name) => emit(windows.get(id), name),
  emitOnPage: (id, name, event = {}) => windows.get(id)?.webContents.emit(name, event),
  throw: (message) =>
    void setImmediate(() => {
      throw new Error(message);
    }),
  /** From here on, timers run out a hundred times sooner. */
  hurry() {
    const { setTimeout } = globalThis;
    globalThis.setTimeout = (run, ms, ...args) => setTimeout(run, ms / 100, ...args);
  },

  menu: () => menuItems().map((item) => ({ id: item.id, label: item.label, keys: keysOf(item) })),
  click: (label, { id = 1, by = 'keyboard' } = {}) => choose(label, windows.get(id), by),
  answer: (value) => void answers.push(value),
  dialogs: () => dialogs,

  /** The arguments of each call of this name. */
  calls: (wanted) => calls.filter(([name]) => name === wanted).map(([, ...args]) => args),
  windows: () => [...windows.values()].map(({ options }) => options),
  theme: () => nativeTheme.themeSource,
  invoke: (senderFrame, own, ...args) =>
    [...handlers.values()][0]({ senderFrame, sender: own ? windows.get(1).webContents : {} }, ...args),
  guards: () => ({
    preferences: windows.get(1).options.webPreferences,
    prevented: ['will-navigate', 'will-frame-navigate', 'will-attach-webview'].map((name) =>
      emit(windows.get(1).webContents, name),
    ),
    opening: windows.get(1).openWindow({}),
    permitted: ['clipboard-sanitized-write', 'pointerLock', 'media', 'openExternal', 'clipboard-read'].filter(
      (name) => session.check(null, name),
    ),
  }),
};

// A control that throws fails its test, and is not taken for a fault that the app might report.
process.on('message', async ({ call, name, args }) => {
  try {
    process.send({ call, value: await controls[name](...args) });
  } catch (error) {
    process.send({ call, error });
  }
});
// The app survives its own faults, so the test must hear of them some other way.
for (const event of ['uncaughtException', 'unhandledRejection'])
  process.on(event, (error) => process.send({ fault: String(error?.stack ?? error) }));
process.on('disconnect', () => process.exit());
