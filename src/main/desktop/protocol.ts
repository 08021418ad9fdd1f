import { protocol } from 'electron';
import type { App } from '../host/app.ts';
import { fetchPage } from '../host/site.ts';
import { DEV_SERVER, fetchFromDevServer } from './dev-server.ts';

const SCHEME = 'tickstone';
const HOST = 'app';

export const APP_ORIGIN = `${SCHEME}://${HOST}`;

/** Before the app is ready. A standard, secure scheme has an origin, and so modules, workers and a policy. */
export function declareScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

export function serveScheme(app: App): void {
  protocol.handle(SCHEME, async (request) => {
    const { host, pathname } = new URL(request.url);
    if (host !== HOST) return new Response(null, { status: 404 });
    const { body, status, headers } = await fetchPage(app, pathname.slice(1));
    const isExtension = status === 200 && pathname.startsWith('/extensions/');
    if (DEV_SERVER && !isExtension) return fetchFromDevServer(request);
    return new Response(body, { status, headers });
  });
}
