import { gameVersionOf } from '#shared/blocks/versions.ts';
import { UserError } from '#shared/errors.ts';
import { packFormatOf } from '#shared/packs/pack-formats.ts';
import { folderOf } from '../../game/packs/folders.ts';

const FIRST_WITH_SCHEDULES = 1952;
/** Formats have a minor part from here on. */
const FIRST_FORMAT_IN_PARTS = 88;

/** What packs and commands can be in one version of the game. */
export interface Dialect {
  /** The fields of `pack.mcmeta` that declare the version. */
  readonly format: Readonly<Record<string, unknown>>;
  readonly functionFolder: string;
  readonly blockTagFolder: string;
  /** From 1.15. */
  readonly canClearSchedules: boolean;
  /** From 1.19.4. */
  readonly canCloneAcrossDimensions: boolean;
  /** From 1.21.5. */
  readonly hasStrict: boolean;
}

export function dialectOf(dataVersion: number): Dialect {
  if (dataVersion < FIRST_WITH_SCHEDULES) {
    throw new UserError(
      `A data pack needs Minecraft 1.14 or later, and this project is for ${gameVersionOf(dataVersion)}`,
    );
  }
  const [major, minor] = packFormatOf(dataVersion);
  return {
    format:
      major < FIRST_FORMAT_IN_PARTS
        ? { pack_format: major }
        : { min_format: [major, minor], max_format: [major, minor] },
    functionFolder: folderOf('function', dataVersion),
    blockTagFolder: folderOf('tags/block', dataVersion),
    canClearSchedules: dataVersion >= 2225,
    canCloneAcrossDimensions: dataVersion >= 3337,
    hasStrict: dataVersion >= 4325,
  };
}
