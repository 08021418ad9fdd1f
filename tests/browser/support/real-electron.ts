import { _electron } from '@playwright/test';
import { LAUNCH_OPTIONS, VIEWPORT } from './chromium.ts';

/** The built desktop app on Electron itself. `npm run test:electron` says where its program is. */
export async function launchElectron({ root, env, args, watch }) {
  const electron = await _electron.launch({
    executablePath: process.env.TICKSTONE_ELECTRON,
    args: [...LAUNCH_OPTIONS.args, root, ...args],
    env,
    // Playwright would otherwise turn it off on Linux.
    chromiumSandbox: true,
  });
  watch(electron.context());
  const sized = async (page) => (await page.setViewportSize(VIEWPORT), page);

  return {
    page: await sized(await electron.firstWindow()),
    async newWindow() {
      const opened = electron.waitForEvent('window');
      await electron.evaluate(({ Menu, BrowserWindow }) =>
        Menu.getApplicationMenu().getMenuItemById('newWindow').click({}, BrowserWindow.fromId(1)),
      );
      return sized(await opened);
    },
    /** Only the control that scenarios use: the next native dialog for opening gives this path. */
    control: (_answer, path) =>
      electron.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
      }, path),
    quit: () => electron.close(),
  };
}
