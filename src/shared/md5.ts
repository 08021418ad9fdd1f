import { md5 } from '@noble/hashes/legacy';

/** Of a text's UTF-8. The game derives seeds and players' UUIDs from it. */
export function md5Of(text: string): DataView {
  const digest = md5(text);
  return new DataView(digest.buffer, digest.byteOffset, digest.byteLength);
}
