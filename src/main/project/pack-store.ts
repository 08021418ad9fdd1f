import { catalogOf } from '#shared/blocks/catalog.ts';
import type { Clip } from '#shared/clip.ts';
import { GameData } from '../formats/datapack/game-data.ts';
import { parseNbtFile } from '../formats/nbt/nbt-file.ts';
import { schematicOf } from '../formats/schematics/read-schematic.ts';
import { upgradeClip } from '../formats/schematics/upgrade-clip.ts';
import { decodeText } from '../formats/text.ts';
import type { PackStore } from '../game/packs/pack-store.ts';
import type { ProjectFile } from '../store/project-file.ts';
import { userFolders } from './folders.ts';

/** Packs' files are attachments. What is read from the game's jar becomes one too, so that the project runs the same elsewhere. */
export class ProjectPackStore implements PackStore {
  private readonly file: ProjectFile;
  private readonly dataVersion: number;
  private readonly jar: GameData;

  constructor(file: ProjectFile, dataVersion: number) {
    this.file = file;
    this.dataVersion = dataVersion;
    this.jar = new GameData(userFolders().games, dataVersion);
  }

  text(digest: string): string {
    return decodeText(this.file.attachments.read(digest));
  }

  wasLost(digest: string): boolean {
    return this.file.wasLost(digest);
  }

  clip(digest: string): Clip {
    const { clip } = schematicOf(parseNbtFile(this.file.attachments.read(digest)).root);
    return upgradeClip(clip, catalogOf(this.dataVersion)).clip;
  }

  gameFile(path: string): string | undefined {
    const read = (): string | undefined => {
      const bytes = this.jar.read(path);
      return bytes && this.file.attachments.add(bytes);
    };
    const digest = this.kept(path, read);
    return digest !== undefined && this.wasLost(digest) ? read() : digest;
  }

  gameFilesIn(folder: string): readonly string[] {
    return this.kept(folder, () => this.jar.list(folder)) ?? [];
  }

  private kept<Value>(path: string, read: () => Value | undefined): Value | undefined {
    const key = `game/${path}`;
    const stored = this.file.history.readValue<Value>(key);
    if (stored !== undefined) return stored;
    const value = read();
    if (value !== undefined) this.file.history.writeValue(key, value);
    return value;
  }
}
