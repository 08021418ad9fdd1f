import type { Selection } from '#shared/api/editing.ts';
import type { Workspace } from '../../project/workspace.ts';
import type { Selections } from './commands/selections.ts';

const STORED_AS = 'selection';

/** Each client's selection. One that has made none starts from the last one made, even in an earlier run. */
export class ClientSelections implements Selections {
  private readonly workspace: Workspace;
  private readonly byClient = new Map<string | undefined, Selection>();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    workspace.left.add(({ id }) => this.byClient.delete(id));
  }

  get(client: string | undefined): Selection | undefined {
    return this.byClient.get(client) ?? this.workspace.file.history.readValue<Selection>(STORED_AS);
  }

  set(client: string | undefined, selection: Selection): void {
    this.adopt(client, selection);
    this.workspace.touch('selection');
  }

  /** For one that a window has made itself, and so need not be told of. */
  adopt(client: string | undefined, selection: Selection): void {
    this.byClient.set(client, selection);
    this.workspace.file.history.writeValue(STORED_AS, selection);
  }
}
