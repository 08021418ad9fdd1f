import { session, type Event, type WebContents } from 'electron';
import { DEV_SERVER } from './dev-server.ts';

/** Some buttons copy text. */
const PERMITTED = new Set(['clipboard-sanitized-write']);

export function limitPermissions(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(PERMITTED.has(permission)),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) => PERMITTED.has(permission));
}

/** A page may not go anywhere, open anything or embed anything. */
export function confineContents(contents: WebContents): void {
  const refuse = (event: Event<{ url: string }>): void => {
    const isViteReloading = DEV_SERVER && event.url === contents.getURL();
    if (!isViteReloading) event.preventDefault();
  };
  contents.on('will-navigate', refuse);
  contents.on('will-frame-navigate', refuse);
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}
