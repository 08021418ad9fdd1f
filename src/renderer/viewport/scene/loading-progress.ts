/** What is in range and has never been shown. */
export interface Backlog {
  /** Whether the camera has yet to find its place. */
  readonly searching: boolean;
  /** Still to be fetched. */
  readonly chunks: number;
  /** Known to be in sight, and still to be meshed. */
  readonly sections: number;
}

/** The share of the bar that fetching takes. */
const FETCHING = 0.6;

/** Turns a backlog that grows as it is worked off, since each mesh shows what lies behind it, into a rising share. */
export class LoadingProgress {
  private mostChunks = 0;
  private mostSections = 0;
  private share = 0;

  /** From 0 to 1, or undefined once there is nothing left. */
  advance({ searching, chunks, sections }: Backlog): number | undefined {
    if (!searching && chunks + sections === 0) {
      this.mostChunks = this.mostSections = this.share = 0;
      return undefined;
    }
    this.mostChunks = Math.max(this.mostChunks, chunks);
    this.mostSections = Math.max(this.mostSections, sections);
    const fetched = searching ? 0 : 1 - chunks / Math.max(1, this.mostChunks);
    const meshed = searching || chunks > 0 ? 0 : 1 - sections / this.mostSections;
    return (this.share = Math.max(this.share, FETCHING * fetched + (1 - FETCHING) * meshed));
  }
}
