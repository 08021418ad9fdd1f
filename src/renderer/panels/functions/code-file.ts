/** A pack's file or, without a pack, the project's own function whose id is `path`. */
export interface CodeFile {
  readonly pack?: string;
  readonly path: string;
}

/** A key that tells files apart. A pack's begin with a slash, as no function's id does. */
export function keyOf({ pack, path }: CodeFile): string {
  return pack === undefined ? path : `/${pack}/${path}`;
}

export function fileOf(key: string): CodeFile {
  const [, pack, path] = /^\/([^/]+)\/(.*)$/s.exec(key) ?? [];
  return pack ? { pack, path } : { path: key };
}

export function nameOf({ pack, path }: CodeFile): string {
  return pack === undefined ? path : path.slice(path.lastIndexOf('/') + 1);
}
