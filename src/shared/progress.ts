/**
 * Long work calls this often, at points where the world is safe to read. The call reports progress,
 * lets waiting queries through, and throws `Cancelled` once the user has asked to stop.
 */
export type ReportProgress = (done: number, total: number) => void;

export const ignoreProgress: ReportProgress = () => {};

/** How long any work may run before what is waiting gets a turn. */
export const SLICE_MS = 8;
