import { MAX_UPLOAD_BYTES } from '#shared/editing/limits.ts';
import { UserError } from '#shared/errors.ts';
import type { Client } from '../../client/client.ts';
import { formatBytes } from '../../ui/format.ts';
import type { Workbench } from './workbench.svelte.ts';

/** Puts a dropped schematic on the clipboard, and its ghost in hand. */
export async function pasteDropped(bench: Workbench, file: File): Promise<void> {
  const { client, session } = bench.editor;
  try {
    await load(client, file);
    bench.take('paste');
  } catch (error) {
    session.report(error);
  }
}

async function load(client: Client, file: File): Promise<unknown> {
  const path = client.transport.pathOf?.(file);
  if (path) return client.request('clipboard.load', { path });
  if (file.size > MAX_UPLOAD_BYTES) {
    const most = formatBytes(MAX_UPLOAD_BYTES);
    throw new UserError(
      `A browser can send up to ${most}. Use "Load a schematic" in the Paste tool for ${file.name}.`,
    );
  }
  return client.request('clipboard.upload', { name: file.name, base64: await base64Of(file) });
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*,/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
