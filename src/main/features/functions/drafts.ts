import { z } from 'zod';
import type { ProjectFile } from '../../store/project-file.ts';

const DOCUMENT = 'functionDrafts';
const schema = z.record(z.string(), z.string()).catch({});

/** What has been typed but not saved, by the function's id. It stands outside the project's time, and never runs. */
export function readDrafts(file: ProjectFile): Record<string, string> {
  return schema.parse(file.history.readValue(DOCUMENT));
}

export function writeDraft(file: ProjectFile, id: string, text: string | null): void {
  const { [id]: _, ...others } = readDrafts(file);
  file.history.writeValue(DOCUMENT, text === null ? others : { ...others, [id]: text });
}
