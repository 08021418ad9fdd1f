import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import type { RecentProject } from '#shared/api/app.ts';
import { UserError } from '#shared/errors.ts';
import { Listeners } from '#shared/listeners.ts';
import { decodeText } from '../formats/text.ts';
import { stemOf } from '../project/project-paths.ts';
import { renameWhenFree } from '../store/renaming.ts';

const MAX_RECENT = 12;
const MAX_BYTES = 2 ** 20;
/** Short, since all windows wait with this thread. */
const RENAME_WAIT_MS = 1000;

const schema = z.looseObject({
  recent: z
    .array(z.object({ path: z.string(), openedAt: z.number(), title: z.string().optional() }))
    .catch([]),
  preferences: z.record(z.string(), z.unknown()).catch({}),
  lastFolders: z.record(z.string(), z.string()).catch({}),
});

type Stored = z.output<typeof schema>;

/** The user's `settings.json`. It is read at each use, since the app and a server may both be running. */
export class Settings {
  /** Emits the key of each preference that is set. */
  readonly changed = new Listeners<string>();
  /** Told when a recent project's title changes. */
  readonly retitled = new Listeners<void>();
  private readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, 'settings.json');
  }

  get preferences(): Record<string, unknown> {
    return this.read().preferences;
  }

  get recent(): RecentProject[] {
    return this.read()
      .recent.filter(({ path }) => existsSync(path))
      .map(({ path, openedAt, title }) => ({ path, openedAt, name: title ?? stemOf(path) }));
  }

  setPreference(key: string, value: unknown): void {
    const stored = this.read();
    this.write({ ...stored, preferences: { ...stored.preferences, [key]: value } });
    this.changed.emit(key);
  }

  /** Where the user last chose a path for this purpose. */
  lastFolder(purpose: string): string | undefined {
    const folder = this.read().lastFolders[purpose];
    return folder && existsSync(folder) ? folder : undefined;
  }

  noteChosen(purpose: string, path: string): void {
    this.note({ lastFolders: { ...this.read().lastFolders, [purpose]: dirname(path) } });
  }

  noteOpened(path: string): void {
    const { recent } = this.read();
    const opened = { ...recent.find((other) => other.path === path), path, openedAt: Date.now() };
    this.note({ recent: [opened, ...recent.filter((other) => other.path !== path)].slice(0, MAX_RECENT) });
  }

  /** Kept here too, so that listing the recent projects opens none of them. */
  noteTitle(path: string, title: string): void {
    const { recent } = this.read();
    const listed = recent.find((other) => other.path === path);
    if (!listed || (listed.title ?? stemOf(path)) === title) return;
    listed.title = title;
    this.note({ recent });
    this.retitled.emit();
  }

  private note(changes: Partial<Stored>): void {
    try {
      this.write({ ...this.read(), ...changes });
    } catch {
      // A read-only home folder must not keep a project from opening.
    }
  }

  private read(): Stored {
    try {
      return schema.parse(JSON.parse(decodeText(readFileSync(this.path))));
    } catch {
      return { recent: [], preferences: {}, lastFolders: {} };
    }
  }

  private write(stored: Stored): void {
    const text = JSON.stringify(stored, null, 2);
    if (text.length > MAX_BYTES) throw new UserError(`The settings may not grow past ${MAX_BYTES} bytes`);
    const temporary = `${this.path}.${process.pid}`;
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(temporary, text);
    renameWhenFree(temporary, this.path, RENAME_WAIT_MS);
  }
}
