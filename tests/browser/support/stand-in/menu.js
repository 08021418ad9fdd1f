/** The keys that Electron gives a role whose item names none. */
const ROLE_KEYS = {
  quit: process.platform === 'win32' ? undefined : 'CmdOrCtrl+Q',
  close: 'CmdOrCtrl+W',
  reload: 'CmdOrCtrl+R',
  zoomIn: 'CmdOrCtrl+Plus',
  zoomOut: 'CmdOrCtrl+-',
};

/** `triggeredByAccelerator` means only that no mouse button is down. */
const EVENTS = {
  mouse: { triggeredByAccelerator: false, metaKey: false },
  keyboard: { triggeredByAccelerator: true, metaKey: false },
  'Cmd key': { triggeredByAccelerator: true, metaKey: true },
};

let menu;

export const Menu = {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (built) => (menu = built),
};

export const menuItems = (list = menu) => list.flatMap((item) => [item, ...menuItems(item.submenu ?? [])]);

export const keysOf = ({ role, accelerator }) => accelerator ?? ROLE_KEYS[role];

export function choose(label, window, by) {
  const item = menuItems().find((each) => each.label === label);
  if (item.type === 'checkbox') item.checked = !item.checked;
  item.click(item, window, EVENTS[by]);
}
