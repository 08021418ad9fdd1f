import type { Floor } from '#shared/api/app.ts';
import {
  parseRequest,
  projectRequests,
  type Params,
  type ProjectMethod,
  type Result,
} from '#shared/api/contract.ts';
import { dataVersionOf, NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { UserError } from '#shared/errors.ts';
import { emptyProject } from '#shared/project.ts';
import { createFeatures } from '../features/features.ts';
import type { ExtensionWatch } from '../project/extension-watch.ts';
import type { Client } from '../project/feature.ts';
import type { WorkspaceOptions } from '../project/options.ts';
import { stemOf } from '../project/project-paths.ts';
import { Workspace } from '../project/workspace.ts';
import { ProjectFile } from '../store/project-file.ts';
import { layFloor } from './floor.ts';

type Handler = (params: unknown, client: Client) => unknown;

/** Makes a project that is all air, but for any floor. */
export function createProject(
  path: string,
  options: { gameVersion?: string; floor?: Floor; force?: boolean } = {},
): void {
  const dataVersion = options.gameVersion ? dataVersionOf(options.gameVersion) : NEWEST_TABLE;
  const info = emptyProject(stemOf(path), dataVersion);
  ProjectFile.create(path, options, (file) => {
    if (!options.floor) return info;
    file.history.writeValue('info', info);
    layFloor(Project.draft(file), options.floor);
    return info;
  });
}

/** A workspace with all its features, answering requests in this thread. */
export class Project {
  readonly workspace: Workspace;
  private readonly features;
  private readonly handlers = new Map<string, Handler>();

  private constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.features = createFeatures(workspace);
    for (const { requests, commands = [], operations = {} } of this.features) {
      for (const [method, handler] of Object.entries(requests)) this.handlers.set(method, handler as Handler);
      workspace.commands.register(commands);
      workspace.operations.add(operations);
    }
    workspace.reload();
  }

  /** A workspace on a file that is still being made. It loads no extensions, and needs no closing. */
  static draft(file: ProjectFile): Workspace {
    file.sql.commit();
    return new Project(new Workspace(file, { path: file.path })).workspace;
  }

  static async open(options: WorkspaceOptions, watch?: ExtensionWatch): Promise<Project> {
    const file = ProjectFile.open(options.path);
    try {
      const project = new Project(new Workspace(file, options, watch));
      for (const feature of project.features) await feature.start?.();
      return project;
    } catch (error) {
      file.sql.close();
      throw error;
    }
  }

  join(client: Client): void {
    this.workspace.clients.add(client);
    this.workspace.joined.emit(client);
    client.push({ type: 'changed', payload: { status: this.workspace.status, topics: ['*'] } });
  }

  leave(client: Client): void {
    if (this.workspace.clients.delete(client)) this.workspace.left.emit(client);
  }

  /** A query's handler is called at once, and an action's in its turn. */
  request<M extends ProjectMethod>(
    method: M,
    params: Params<M>,
    client: Client,
  ): Result<M> | Promise<Result<M>> {
    const checked = parseRequest(method, params).params;
    const handler = this.handlers.get(method);
    if (!handler) throw new UserError(`A project does not answer ${method}`);
    const handle = (): Result<M> => handler(checked, client) as Result<M>;
    return projectRequests[method].kind === 'query' ? handle() : this.workspace.act(handle);
  }

  async close(): Promise<void> {
    const { workspace } = this;
    workspace.clock.pause();
    workspace.jobs.cancel();
    for (const client of workspace.clients) this.leave(client);
    try {
      for (const feature of this.features.toReversed()) await feature.stop?.();
      await workspace.act(() => {});
    } finally {
      workspace.upkeep.finish();
      workspace.file.sql.close();
    }
  }
}
