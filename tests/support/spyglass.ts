// Spyglass, an independent checker of functions. It is given minecraft-data's tables, and none of its downloading parts.
import { pathToFileURL } from 'node:url';
import * as core from '@spyglassmc/core';
import { getNodeJsExternals } from '@spyglassmc/core/lib/nodejs.js';
import * as java from '@spyglassmc/java-edition';
import * as json from '@spyglassmc/json';
import * as nbt from '@spyglassmc/nbt';
import minecraftData from 'minecraft-data';
import { commandTree, type TreeNode } from './command-trees.ts';

function toReport({ type, executable, redirects, parser, children }: TreeNode): object {
  return {
    type,
    ...(executable && { executable }),
    ...(redirects.length > 0 && { redirect: redirects }),
    ...(parser && { parser: parser.parser, properties: parser.modifier ?? undefined }),
    ...(children.length > 0 && {
      children: Object.fromEntries(children.map((child) => [child.name, toReport(child)])),
    }),
  };
}

function summaryOf(release: string) {
  const data = minecraftData(release);
  const names = (entries: { name: string }[]) => entries.map(({ name }) => name);
  const valuesOf = (state: { type: string; values?: unknown[] }) =>
    state.type === 'bool' ? ['true', 'false'] : (state.values ?? []).map(String);
  const blocks = data.blocksArray.map(({ name, states = [] }) => [
    name,
    [Object.fromEntries(states.map((state) => [state.name, valuesOf(state)])), {}],
  ]);
  return {
    commands: toReport(commandTree(release)),
    blocks: Object.fromEntries(blocks),
    fluids: {},
    registries: {
      block: names(data.blocksArray),
      item: names(data.itemsArray),
      entity_type: names(data.entitiesArray),
      particle_type: names(data.particlesArray),
      enchantment: names(data.enchantmentsArray),
      mob_effect: names(data.effectsArray).map((name) => name.toLowerCase()),
      attribute: data.attributesArray.map(({ resource }) => resource),
    },
  } as unknown as java.dependency.McmetaSummary;
}

/** What Spyglass finds wrong in a function, by line from 1. `folder` is an empty one for it to work in. */
export async function spyglassErrors(
  text: string,
  release: string,
  folder: string,
): Promise<Map<number, string>> {
  const summary = summaryOf(release);
  const version = release as java.dependency.ReleaseVersion;
  const root = `${pathToFileURL(folder).href}/` as const;
  const [cacheRoot, logger] = [`${root}cache/` as const, core.Logger.noop()];
  const project = new core.Project({
    cacheRoot,
    logger,
    projectRoots: [root],
    externals: getNodeJsExternals({ cacheRoot, logger }),
    defaultConfig: core.ConfigService.merge(core.VanillaConfig, {
      env: { dependencies: [], permissionLevel: 4 },
      // What packs define is not known while the game parses.
      lint: {
        undeclaredSymbol: [{ if: { category: Object.keys(summary.registries) }, then: { report: 'error' } }],
      },
    }),
    initializers: [
      (context) => {
        context.meta.registerSymbolRegistrar('game', {
          checksum: release,
          registrar: java.dependency.symbolRegistrar(summary, version),
        });
        json.getInitializer()(context);
        java.mcf.initialize(context, summary.commands, version);
        nbt.initialize(context);
        return { loadedVersion: release };
      },
    ],
  });
  try {
    await (await project.init()).ready();
    const uri = `${root}data/pack/function/all.mcfunction`;
    await project.onDidOpen(uri, 'mcfunction', 1, text);
    const checked = await project.ensureClientManagedChecked(uri);
    if (!checked) throw new Error('Spyglass did not check the function');
    const errors = core.FileNode.getErrors(checked.node).filter(
      ({ severity }) => severity === core.ErrorSeverity.Error,
    );
    return new Map(
      errors.map(({ range, message }) => [checked.doc.positionAt(range.start).line + 1, message]),
    );
  } finally {
    await project.close();
  }
}
