import { app } from 'electron';

/** Where Vite serves the window's source under `npm run dev`. An installed app never looks. */
export const DEV_SERVER = app.isPackaged ? undefined : process.env.TICKSTONE_DEV_SERVER;

export function fetchFromDevServer({ url, headers }: Request): Promise<Response> {
  const { pathname, search } = new URL(url);
  // Vite gives a style sheet as a module or as CSS, whichever is asked for.
  return fetch(DEV_SERVER + pathname + search, { headers: { accept: headers.get('accept') ?? '*/*' } });
}
