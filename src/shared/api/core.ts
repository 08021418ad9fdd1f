import { z } from 'zod';
import type { BlockType } from '../blocks/catalog.ts';
import type { ErrorData } from '../errors.ts';
import type { ProjectInfo } from '../project.ts';
import { action, idSchema, query, tickSchema } from './define.ts';
import { operationSchema } from './operations.ts';

export interface ProjectDetails extends ProjectInfo {
  readonly path: string;
  /** What windows and the list of recent projects call it: its file's name, until it is renamed. */
  readonly title: string;
  readonly gameVersion: string;
  readonly extensionBlocks: readonly BlockType[];
}

export interface Status {
  readonly tick: number;
  /** How many records of history the world reflects. */
  readonly position: number;
  /** Whether the playhead stands between two steps of its tick. */
  readonly withinTick: boolean;
  /** Whether it stands within a step, stopped by the line debugger. */
  readonly inFunction: boolean;
  /** Ticks before this one are folded away. */
  readonly firstTick: number;
  /** Where the recording ends, and simulation resumes. */
  readonly endTick: number;
  /** The later of `endTick` and the last input still to run. */
  readonly lastTick: number;
  /** Whether some of what lies ahead was recorded under other rules or extensions. */
  readonly stale: boolean;
  readonly playing: boolean;
  /** Ticks a second when playing; negative is backwards. */
  readonly rate: number;
  readonly loop: { readonly from: number; readonly to: number } | null;
  /** The label of the input that undo would take back. */
  readonly undo: string | null;
  readonly canRedo: boolean;
  /** The label of what the user did last, at whatever tick. */
  readonly undoLast: string | null;
  readonly canRedoLast: boolean;
  readonly branch: number;
  readonly historyBytes: number;
  readonly historyBudget: number;
}

export interface Job {
  readonly label: string;
  /** From 0 to 1. */
  readonly progress: number;
}

export interface Notice {
  readonly level: 'info' | 'warning' | 'error';
  readonly text: string;
  /** A file or folder that it tells of, which the desktop app offers to show. */
  readonly file?: string;
}

export type CommandOutcome =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly error: ErrorData };

/** The next part of a command's long list. */
export interface StreamedRows {
  /** A line of JSON for each row. */
  readonly lines: string;
  /** Where the list lies in the command's value, unless it is the value. */
  readonly key?: string;
}

export interface Completion {
  /** Replaces the line from `start` up to the cursor. */
  readonly text: string;
  readonly start: number;
  readonly tooltip?: string;
}

export interface CommandAdvice {
  readonly completions: readonly Completion[];
  /** What is wrong with the line so far. */
  readonly error: ErrorData | null;
  /** The forms that the command can take. */
  readonly usage: readonly string[];
}

/** A rate that no machine reaches. */
export const FLAT_OUT = 1e9;

const line = z.string().max(2 ** 24);

export const coreRequests = {
  'project.details': query({}).returns<ProjectDetails>(),
  'project.status': query({}).returns<Status>(),
  'project.check': action({}).returns<{ problems: string[]; summary: string }>(),
  /** Changes the title, and touches the topic `title`. The file keeps its name. */
  'project.rename': action({ title: z.string().trim().min(1).max(200) }).returns(),
  'job.cancel': query({}).returns(),

  /** Makes an input. Returns what the operation's console command would. */
  'world.perform': action({ dimension: idSchema, operation: operationSchema }).returns<unknown>(),

  'clock.play': action({}).returns(),
  'clock.pause': action({}).returns(),
  'clock.set': action({
    rate: z.number().min(-FLAT_OUT).max(FLAT_OUT).refine(Boolean, 'must not be 0').optional(),
    loop: z.strictObject({ from: tickSchema, to: tickSchema }).nullable().optional(),
  }).returns(),

  'history.goTo': action({ tick: tickSchema }).returns<number>(),
  'history.step': action({ ticks: z.int32() }).returns<number>(),
  'history.undo': action({}).returns<number>(),
  'history.redo': action({}).returns<number>(),
  /** Gives the label of what it took back. Both give null if there is nothing to do, which a window may not know yet. */
  'history.undoLast': action({}).returns<string | null>(),
  'history.redoLast': action({}).returns<number | null>(),
  'history.resimulate': action({}).returns<number>(),
  'history.setBudget': action({ bytes: z.int().min(2 ** 20) }).returns(),

  /** Commits in groups: it may answer for only the first lines, and the rest are then sent again. */
  'console.run': action({
    lines: z.array(line).max(10_000),
    dimension: idSchema.optional(),
    keepGoing: z.boolean().optional(),
    /** Cuts each list short. */
    maxRows: z.int().min(0).optional(),
    /** Has a long list sent ahead as `rows` pushes. It is then the only outcome, and the list in it is empty. */
    stream: z.boolean().optional(),
  }).returns<CommandOutcome[]>(),
  /** Answers each `rows` push. Until then, few more are sent. */
  'console.rowsTaken': query({}).returns(),
  'console.advise': query({ line, cursor: z.int().min(0) }).returns<CommandAdvice>(),
};

export interface CorePushes {
  /**
   * Sent after each commit. It names what changed and clients ask for what they show, so a slow one
   * falls behind by skipping. Topics are `blocks`, `history`, the names of tables, and `*` for everything.
   */
  changed: { readonly status: Status; readonly topics: readonly string[] };
  /** Null once it is over. */
  job: Job | null;
  notice: Notice;
  rows: StreamedRows;
}
