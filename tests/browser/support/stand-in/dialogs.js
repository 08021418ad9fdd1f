import { homedir } from 'node:os';
import { join } from 'node:path';
import { onlyWhen } from './app.js';

/** What the user will choose next: a path, or a button's label. With none, a dialog is dismissed. */
export const answers = [];
/** The options of each dialog so far. */
export const dialogs = [];

/** The window that a dialog belongs to may be left out. */
const show = onlyWhen(true, (args, defaults) => {
  const { signal, ...options } = args.at(-1);
  dialogs.push({ ...defaults, ...options });
  return answers.shift();
});
const choosePath = async (args) => show(args, { defaultPath: join(homedir(), 'Downloads') });

function chooseButton(...args) {
  const { buttons, cancelId = 0 } = args.at(-1);
  const label = buttons ? show(args) : void dialogs.push(args.at(-1));
  if (label !== undefined && !buttons.includes(label)) throw new Error(`There is no button ${label}`);
  return label === undefined ? cancelId : buttons.indexOf(label);
}

export const dialog = {
  showOpenDialog: (...args) =>
    choosePath(args).then((path) => ({ canceled: !path, filePaths: path ? [path] : [] })),
  showSaveDialog: (...args) => choosePath(args).then((path) => ({ canceled: !path, filePath: path ?? '' })),
  showMessageBox: async (...args) => ({ response: chooseButton(...args) }),
  showMessageBoxSync: chooseButton,
  showErrorBox: (message, detail) => void dialogs.push({ message, detail }),
};
