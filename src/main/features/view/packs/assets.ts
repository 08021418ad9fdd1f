import { basename } from 'node:path';
import { z } from 'zod';
import type { PackAssets } from '#shared/api/view.ts';
import {
  blockModelSchema,
  blockStateFileSchema,
  FLUID_TEXTURES,
  type BlockModel,
} from '#shared/block-models.ts';
import { withNamespace } from '#shared/blocks/states.ts';
import { messageOf } from '#shared/errors.ts';
import { decodeText } from '../../../formats/text.ts';
import { expandPath } from '../../../project/project-paths.ts';
import type { GameJar } from './game-jar.ts';
import { itemModelsIn } from './item-models.ts';
import { openPack, type ResourcePack } from './pack.ts';

const MAX_PROBLEMS = 20;
const BLOCK_STATE_FILE = /^([^/]+)\/blockstates\/(.+)\.json$/;
const DEFINITION = /^[^/]+\/(blockstates|models|items)\/.+\.json$/;
const TEXTURE = /^[^/]+\/textures\/(block|item)\//;

interface File {
  readonly pack: string;
  readonly bytes: Uint8Array;
}

/** Gathers every block state and item, and the models and textures that they lead to. `paths` has the uppermost pack first. */
export function readAssets(paths: readonly string[], game: GameJar | undefined): PackAssets {
  const stack = new PackStack([...paths.map((path) => expandPath(path)), ...(game ? [game.path] : [])]);
  const blockStates: Record<string, z.output<typeof blockStateFileSchema>> = {};
  for (const name of stack.definitions.keys()) {
    const [, namespace, block] = BLOCK_STATE_FILE.exec(name) ?? [];
    const file = block && stack.parse(name, blockStateFileSchema);
    if (file) blockStates[`${namespace}:${block}`] = file;
  }

  const items = itemModelsIn([...stack.definitions.keys()], (name, schema) => stack.parse(name, schema));

  const models: Record<string, BlockModel> = {};
  const modelIds = new Set(
    Object.values(blockStates)
      .flatMap(({ variants = {}, multipart = [] }) => [
        ...Object.values(variants),
        ...multipart.map(({ apply }) => apply),
      ])
      .concat(Object.values(items).flat())
      .map(({ model }) => withNamespace(model)),
  );
  // A set's loop also visits what is added along the way.
  for (const id of modelIds) {
    const model = stack.parse(fileOf(id, 'models', 'json'), blockModelSchema);
    if (model) models[id] = model;
    if (model?.parent) modelIds.add(withNamespace(model.parent));
  }

  const textureIds = [
    ...Object.values(FLUID_TEXTURES),
    ...Object.values(models).flatMap(({ textures = {} }) => Object.values(textures)),
  ];
  const idsByFile = new Map(textureIds.map(withNamespace).map((id) => [fileOf(id, 'textures', 'png'), id]));
  const pictures = stack.read((name) => idsByFile.has(name));
  const textures = Object.fromEntries([...pictures].map(([name, { bytes }]) => [idsByFile.get(name), bytes]));

  if (stack.holdsTextures && Object.keys({ ...blockStates, ...items }).length === 0) {
    stack.problems.push('These packs have textures but no block states. Add the game’s jar under them.');
  }
  return {
    game: game?.version ?? null,
    blockStates,
    items,
    models,
    textures,
    problems: [...new Set(stack.problems)].slice(0, MAX_PROBLEMS),
  };
}

function fileOf(id: string, folder: string, extension: string): string {
  return `${id.replace(':', `/${folder}/`)}.${extension}`;
}

/** Packs in which an upper one's file hides a lower one's. One that cannot be read is left out. */
class PackStack {
  readonly problems: string[] = [];
  readonly definitions: Map<string, File>;
  holdsTextures = false;
  /** The lowest first. */
  private readonly packs = new Map<string, ResourcePack>();

  constructor(paths: readonly string[]) {
    for (const path of paths.toReversed()) {
      this.attempt(path, () => {
        const pack = openPack(path);
        let holdsLooks = false;
        pack((name) => {
          this.holdsTextures ||= TEXTURE.test(name);
          holdsLooks ||= TEXTURE.test(name) || DEFINITION.test(name);
          return false;
        });
        if (!holdsLooks) throw new Error('it has nothing for the blocks or items of Minecraft 1.13 or later');
        this.packs.set(path, pack);
      });
    }
    this.definitions = this.read((name) => DEFINITION.test(name));
  }

  read(wanted: (name: string) => boolean): Map<string, File> {
    const files = new Map<string, File>();
    for (const [path, pack] of this.packs) {
      this.attempt(path, () => {
        for (const [name, bytes] of pack(wanted)) files.set(name, { pack: basename(path), bytes });
      });
    }
    return files;
  }

  parse<Schema extends z.ZodType>(name: string, schema: Schema): z.output<Schema> | undefined {
    const file = this.definitions.get(name);
    try {
      return file && schema.parse(JSON.parse(decodeText(file.bytes)));
    } catch (error) {
      const [issue] = error instanceof z.ZodError ? error.issues : [];
      const reason = issue ? `${issue.path.join('.')}: ${issue.message}` : messageOf(error);
      this.problems.push(`${name} in ${file?.pack} was left out: ${reason}`);
      return undefined;
    }
  }

  private attempt(path: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.packs.delete(path);
      this.problems.push(`${basename(path)} was left out: ${messageOf(error)}`);
    }
  }
}
