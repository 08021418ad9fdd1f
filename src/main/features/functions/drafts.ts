import { z } from 'zod';
import type { ProjectFile } from '../../store/project-file.ts';

/** The documents that hold each draft's text and, for a pack's file, the digest of the text that it began from. */
const DOCUMENTS = { text: 'functionDrafts', base: 'draftBases' };
const schema = z.record(z.string(), z.string()).catch({});

type Part = keyof typeof DOCUMENTS;

/** What has been typed but not saved, by function or file. It stands outside the project's time, and never runs. */
export function readDrafts(file: ProjectFile, part: Part): Record<string, string> {
  return schema.parse(file.history.readValue(DOCUMENTS[part]));
}

export function writeDraft(file: ProjectFile, id: string, draft: Record<Part, string | null>): void {
  for (const part of ['text', 'base'] as const) {
    const { [id]: _, ...others } = readDrafts(file, part);
    file.history.writeValue(
      DOCUMENTS[part],
      draft[part] === null ? others : { ...others, [id]: draft[part] },
    );
  }
}
