import { app, crashReporter, dialog } from 'electron';
import { messageOf } from '#shared/errors.ts';
import type { Log } from '../host/log.ts';

/** Logs what nothing else has caught, and puts it in plainer words than Electron's own box would. */
export function watchForFaults(log: Log): void {
  crashReporter.start({ uploadToServer: false });
  app.on('child-process-gone', (_event, { type, reason }) => {
    if (reason !== 'clean-exit') log.error(`The ${type} process ended: ${reason}`);
  });

  const shown = new Set<string>();
  function report(error: unknown): void {
    log.error(error);
    const message = messageOf(error);
    if (shown.has(message)) return;
    shown.add(message);
    dialog.showErrorBox(
      'Something went wrong in Tickstone',
      `${message}\n\nYour projects are saved. Help > Report a Problem has the details, and so has the log in ${log.folder}.`,
    );
  }
  process.on('uncaughtException', report);
  process.on('unhandledRejection', report);
}
