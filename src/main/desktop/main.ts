// The entry point of the desktop app.
import { app } from 'electron';
import { startDesktop } from './start.ts';

// The installed app's `tickstone` command comes this way, since the fuse that would run Electron as Node is off.
// Electron does not become ready while this module awaits, so it opens no window and needs no display.
if (process.argv.includes('--command-line')) {
  // Or each command would put an icon in the Dock.
  if (process.platform === 'darwin') app.setActivationPolicy('prohibited');
  const { runCommandLine } = await import('../cli/program.ts');
  await runCommandLine(process.argv.slice(process.argv.indexOf('--') + 1));
} else startDesktop();
