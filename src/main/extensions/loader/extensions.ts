import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { ProjectEvent, Tickstone } from 'tickstone';
import { BUILT_IN } from '#shared/extensions/scope.ts';
import { RULES_REVISION } from '../../game/blocks/rules.ts';
import { HANG_MS } from '../../project/extension-watch.ts';
import type { Client } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { AsyncInputs } from '../api/async-inputs.ts';
import type { Services } from '../api/context.ts';
import { ProjectEvents } from '../api/project-events.ts';
import { BlockTypes } from '../blocks/block-types.ts';
import { findExtensions } from './discovery.ts';
import { Extension } from './extension.ts';

const STARTED_WITHOUT = 'Tickstone was started without extensions. Reload them to turn them on.';

/** The extensions of one open project. They load, and reload, all together and in order. */
export class Extensions {
  /** The user's own, if there is one. */
  readonly folder: string | undefined;
  loaded: readonly Extension[] = [];
  readonly blocks = new BlockTypes();
  private readonly services: Services;

  constructor(workspace: Workspace) {
    const projectEvents = new ProjectEvents();
    const { userFolder } = workspace.options;
    const inputs = new AsyncInputs(workspace);
    this.services = { workspace, blocks: this.blocks, projectEvents, definedEvents: new Map(), inputs };
    this.folder = userFolder && join(userFolder, 'extensions');

    workspace.joined.add((client) => {
      this.reportFailuresTo(client);
      projectEvents.clientJoin.trigger({ client: client.id });
    });
    workspace.left.add(({ id }) => projectEvents.clientQuit.trigger({ client: id }));
  }

  /** Gives one of Tickstone's own features the API that extensions have. It is never unloaded. */
  activateBuiltIn(activate: (api: Tickstone) => void): void {
    new Extension({ name: BUILT_IN, path: '' }, this.services).activate(activate);
  }

  async start(): Promise<void> {
    const { workspace, inputs, projectEvents } = this.services;
    const { hungExtensions = [], withoutExtensions } = workspace.options;
    await workspace.act(() => inputs.hold(() => this.load(hungExtensions, withoutExtensions)));
    projectEvents.projectLoad.trigger(this.project);
  }

  /** Call it within an action. One that hung gets another chance. */
  async reload(): Promise<void> {
    const { workspace, inputs, projectEvents } = this.services;
    workspace.jobs.describe('Loading extensions');
    this.stop();
    await inputs.hold(() => this.load([]));
    for (const client of workspace.clients) this.reportFailuresTo(client);
    projectEvents.projectLoad.trigger(this.project);
    projectEvents.extensionsReloaded.trigger({ extensions: this.running.map(({ found }) => found.name) });
  }

  stop(): void {
    this.services.projectEvents.projectUnload.trigger(this.project);
    for (const extension of this.loaded.toReversed()) extension.unload();
    this.services.definedEvents.clear();
  }

  private get running(): Extension[] {
    return this.loaded.filter(({ state }) => state === 'running');
  }

  private get project(): ProjectEvent {
    const { world, file } = this.services.workspace;
    return { name: world.info.name, path: file.path };
  }

  private async load(hung: readonly string[], allOff = false): Promise<void> {
    const { workspace, projectEvents } = this.services;
    const loaded: Extension[] = [];
    for (const found of findExtensions(this.folder, workspace.options.extensions ?? [])) {
      const extension = new Extension(found, this.services);
      if (allOff) extension.turnOff('off', STARTED_WITHOUT);
      else if (found.name === BUILT_IN || loaded.some((other) => other.found.name === found.name))
        extension.turnOff('failed', `Another extension has that name. Rename ${found.path}.`);
      else if (hung.includes(found.name))
        extension.turnOff(
          'hung',
          `It hung for ${HANG_MS / 1000} seconds, or ended the project's thread. Fix it, and reload the extensions.`,
        );
      else await extension.load();
      loaded.push(extension);
    }
    this.loaded = loaded;
    projectEvents.commandRegistration.trigger({ commands: workspace.commands.tree.names() });
    workspace.history.useCode(this.digest());
    workspace.touch('extensions');
  }

  /** Of the rules and the code alone, so that moving or renaming an extension does not make a recording stale. */
  private digest(): string {
    const texts = this.running.flatMap((extension) => [...extension.texts.values()].sort());
    return createHash('sha256')
      .update(JSON.stringify([RULES_REVISION, texts]).replaceAll('\\r\\n', '\\n'))
      .digest('hex');
  }

  private reportFailuresTo(client: Client): void {
    if (this.loaded.some(({ state }) => state === 'off'))
      return client.push({ type: 'notice', payload: { level: 'warning', text: STARTED_WITHOUT } });
    for (const { failureNotice } of this.loaded.filter(({ state }) => state !== 'running'))
      client.push({ type: 'notice', payload: { level: 'error', text: failureNotice } });
  }
}
