import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { UserError } from '#shared/errors.ts';
import { withContext } from '../../formats/faults.ts';
import { checkTarget } from '../../formats/output/check-target.ts';
import { writeInParts } from '../../formats/output/output.ts';
import type { Workspace } from '../../project/workspace.ts';

const CHARACTERS_PER_WRITE = 2 ** 16;

export interface ExportTarget {
  readonly path: string;
  readonly force?: boolean;
}

export type Write = (text: string) => void;

/** The entry for the path's extension. */
export function formatFor<Format>(path: string, formats: Readonly<Record<string, Format>>): Format {
  const format = formats[extname(path).toLowerCase()];
  if (format) return format;
  throw new UserError(`End the file's name with ${Object.keys(formats).join(' or ')} to choose its format`);
}

export function exportText(
  workspace: Workspace,
  { path, force }: ExportTarget,
  fill: (write: Write) => void,
): void {
  const { file, sourcePaths, options } = workspace;
  const target = workspace.locate(path);
  if (checkTarget(target, file.path, sourcePaths)) {
    if (statSync(target, { throwIfNoEntry: false })?.isDirectory())
      throw new UserError(`${target} is a folder`);
    if (!force) throw new UserError(`${target} already exists. Choose another name, or replace it by force.`);
  }
  withContext(`Cannot export to ${target}`, () =>
    writeInParts(target, (write) => {
      let unwritten = '';
      fill((text) => {
        if ((unwritten += text).length < CHARACTERS_PER_WRITE) return;
        write(Buffer.from(unwritten));
        unwritten = '';
      });
      write(Buffer.from(unwritten));
    }),
  );
  // The command's value is only a count.
  if (options.forWindows && target !== path)
    workspace.broadcast({
      type: 'notice',
      payload: { level: 'info', text: `Exported to ${target}`, file: target },
    });
}

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. Numbers are left alone. */
export function csvRow(cells: readonly (string | number | undefined)[]): string {
  const fields = cells.map((cell = '') => {
    if (typeof cell === 'number') return cell;
    const inert = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(cell) ? `'${cell}` : cell;
    return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  });
  return `${fields.join(',')}\r\n`;
}
