import { createContext } from 'svelte';
import type { Method, Params, Result } from '#shared/api/contract.ts';
import type { Notice, ProjectDetails, Status } from '#shared/api/core.ts';
import type { Operation } from '#shared/api/operations.ts';
import type { ScheduleView, Task } from '#shared/api/scheduling.ts';
import { BlockCatalog } from '#shared/blocks/catalog.ts';
import { printState, withNamespace } from '#shared/blocks/states.ts';
import { CommandTree } from '#shared/commands/tree.ts';
import { mapPos } from '#shared/editing/region.ts';
import type { Pos, Region } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import { OVERWORLD } from '#shared/project.ts';
import { WindowEvents } from '../extensions/window-events.ts';
import { shortId } from '../ui/format.ts';
import { wordKeys } from '../ui/shortcuts.ts';
import type { Hit, Viewport } from '../viewport/viewport-api.ts';
import type { EditorAction } from './actions.ts';
import type { Client } from './client.ts';
import { whyNoEffect } from './no-effect.ts';
import type { Preferences } from './preferences.svelte.ts';
import type { Session } from './session.svelte.ts';
import { StandIns } from './stand-ins.svelte.ts';

/** What the schedule form starts from. Without a task, it offers its own. */
export interface ScheduleDraft {
  readonly task?: Task;
  /** What the task does, such as `Hollow 1,200 blocks`. */
  readonly label?: string;
  /** Where its countdown shows. */
  readonly pos?: Pos;
  /** Opens the form for a step of a sequence instead. */
  readonly adds?: 'animation' | 'effect';
  /** The schedule that is being changed. */
  readonly existing?: ScheduleView;
  /** Whether that is a step of the timeline, whose input is to be rewritten. Otherwise it is pending. */
  readonly isStep?: boolean;
}

/** Anything that may have a place in the world. */
export interface Somewhere {
  readonly dimension?: string;
  readonly pos?: Pos;
}

/** What one window knows of its project, and what its user has in hand. */
export class Editor {
  readonly session: Session;
  readonly client: Client;
  readonly preferences: Preferences;
  readonly notices: Listeners<Notice>;
  /** Told of schematics dropped on the window. */
  readonly dropped: Listeners<readonly File[]>;
  /** Told of a panel that should come to the front. */
  readonly panelWanted = new Listeners<{ readonly id: string; readonly focus: boolean }>();
  readonly events = new WindowEvents();
  /** Console commands that run in this window. */
  readonly commands = new CommandTree<Editor>();
  readonly standIns = new StandIns(this);
  project: ProjectDetails;
  status: Status;
  readonly catalog: BlockCatalog;

  dimension = $state(OVERWORLD);
  selection = $state.raw<Region>([]);
  /** The state that tools place. */
  block = $state('minecraft:stone');
  /** Whether edits send block updates. */
  updates = $state(true);
  /** The block under the pointer. */
  hover = $state.raw<Hit>();
  /** What the inspector shows. */
  inspected = $state.raw<{ readonly pos: Pos } | { readonly entity: string }>();
  /** Set once the 3D view is up. */
  viewport = $state.raw<Viewport>();
  /** Set while the schedule form is open. */
  scheduleDraft = $state.raw<ScheduleDraft>();
  /** The id of the action that a tab is to run once it has come to the front. See `onTabAction`. */
  pendingTabAction = $state<string>();
  private aim: Pos | undefined;

  constructor(session: Session, project: ProjectDetails, status: Status) {
    this.session = session;
    this.client = session.client;
    this.preferences = session.preferences;
    this.notices = session.notices;
    this.dropped = session.dropped;
    this.project = $state.raw(project);
    this.status = $state.raw(status);
    this.catalog = $derived.by(() => {
      const catalog = new BlockCatalog(this.project.dataVersion);
      for (const type of this.project.extensionBlocks) catalog.define(type);
      return catalog;
    });
  }

  /** Keeps `status` and `project` up to date, until the function that it returns is called. */
  followProject(): () => void {
    const refreshStatus = async (): Promise<void> => {
      this.status = (await this.ask('project.status', {})) ?? this.status;
    };
    const refreshDetails = async (): Promise<void> => {
      // This fails only as the project closes, when its details no longer matter.
      const details = await this.client.request('project.details', {}).catch(() => this.project);
      if (JSON.stringify(details) !== JSON.stringify(this.project)) this.project = details;
    };
    const stops = [
      this.client.on('changed', ({ status }) => (this.status = status)),
      this.client.onReconnection(() => void refreshStatus()),
      this.client.follow(['extensions', 'packs', 'packFiles', 'title'], () => void refreshDetails()),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Where the inspected block is, unless an entity or nothing is being inspected. */
  get inspectedPos(): Pos | undefined {
    return this.inspected && 'pos' in this.inspected ? this.inspected.pos : undefined;
  }

  /** The id of the inspected entity, unless a block or nothing is being inspected. */
  get inspectedEntity(): string | undefined {
    return this.inspected && 'entity' in this.inspected ? this.inspected.entity : undefined;
  }

  /** The heights and other facts of the dimension on view. */
  get dimensionDetails(): ProjectDetails['dimensions'][number] {
    const { dimensions } = this.project;
    return dimensions.find(({ id }) => id === this.dimension) ?? dimensions[0];
  }

  /** The block under the pointer, or else the inspected one, or else the one in the middle of the view. */
  aimedAt(): Pos {
    return (
      this.aim ??
      this.hover?.pos ??
      this.inspectedPos ??
      this.viewport?.pick(...this.viewport.middle)?.pos ??
      mapPos(this.project.spawn, Math.floor)
    );
  }

  /** Runs an action as if the pointer were on this block. */
  runAt(dimension: string, pos: Pos, action: string): void {
    [this.dimension, this.aim] = [dimension, pos];
    try {
      this.session.run(action);
    } finally {
      this.aim = undefined;
    }
  }

  /** Turns the camera on a block, and inspects it. */
  lookAt({ dimension = this.dimension, pos }: Somewhere): void {
    if (!pos) return;
    this.dimension = dimension;
    this.inspected = { pos };
    this.viewport?.focus(pos);
  }

  isExtensionBlock(name: string): boolean {
    return this.project.extensionBlocks.some((type) => type.name === name);
  }

  defaultState(block: string): string {
    const name = withNamespace(block);
    return printState(name, this.catalog.complete(name, {}));
  }

  /** Like `client.request`, but a failure is shown to the user and gives undefined. */
  ask<M extends Method>(method: M, params: Params<M>): Promise<Result<M> | undefined> {
    return this.session.ask(method, params);
  }

  /** Makes one input, and so one undo, by default in the dimension on view. An edit that changes nothing says why. */
  async perform(operation: Operation, dimension = this.dimension): Promise<unknown> {
    const result = await this.ask('world.perform', { dimension, operation });
    const why = result === 0 && whyNoEffect(operation);
    if (why) this.tell(shortId(why));
    return result;
  }

  /** Shows a short notice. */
  tell(text: string): void {
    this.session.tell(text);
  }

  /** Runs a line as the console would, and says whether that worked. By default an error is shown as a notice. */
  async runLine(
    line: string,
    refused = (text: string): unknown => this.notices.emit({ level: 'error', text }),
  ): Promise<boolean> {
    const [outcome] = (await this.ask('console.run', { lines: [line], dimension: this.dimension })) ?? [];
    if (outcome?.ok === false) refused(outcome.error.message);
    return outcome?.ok ?? false;
  }

  /** Makes an input of a line in the game's grammar, and says whether that worked. Its failure is shown. */
  async runGameLine(text: string): Promise<boolean> {
    return (await this.perform({ kind: 'game', text, mustSucceed: true })) !== undefined;
  }

  /** Returns a function that takes them away again. */
  addActions(added: readonly EditorAction[]): () => void {
    return this.session.addActions(added);
  }

  /** The shortcut that is in force for an action, for tooltips and hints. */
  keysOf(id: string): string | undefined {
    return this.session.keysOf(id);
  }

  /** `press F9`, for the middle of a hint. For an action that has no keys, it names the action. */
  howTo(id: string): string {
    const { shortcut, label } = this.session.actions.findLast((action) => action.id === id) ?? {};
    return shortcut ? `press ${wordKeys(shortcut)}` : `search for “${label}”`;
  }

  /** Brings a side or bottom panel to the front. `focus` moves the keyboard to its `data-entry` control. */
  showPanel(id: string, { focus = false } = {}): void {
    this.panelWanted.emit({ id, focus });
  }

  /** Opens the form that asks when. */
  schedule(draft: ScheduleDraft = {}): void {
    this.scheduleDraft = draft;
    this.showPanel('schedules', { focus: true });
  }
}

export const [getEditor, setEditor] = createContext<Editor>();
