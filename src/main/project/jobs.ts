import type { Job } from '#shared/api/core.ts';
import { Cancelled } from '#shared/errors.ts';
import { SLICE_MS, type ReportProgress } from '#shared/progress.ts';

/** Work that ends sooner than this shows no progress bar; it is also how often the bar moves. */
const REPORT_MS = 150;

/** Follows the action under way: the one place where long work is reported on and cancelled. */
export class Jobs {
  /** Answers the queries that have arrived. The project's thread supplies it. */
  yieldToQueries: () => void = () => {};
  private readonly report: (job: Job | null) => void;
  private label: string | undefined;
  private progress = 0;
  private cancelled = false;
  private reported = false;
  private yielding = false;
  private nextSlice = 0;
  private nextReport = 0;

  constructor(report: (job: Job | null) => void) {
    this.report = report;
  }

  begin(label = 'Working'): void {
    const now = performance.now();
    this.label = label;
    this.progress = 0;
    this.cancelled = false;
    this.nextSlice = now + SLICE_MS;
    this.nextReport = now + REPORT_MS;
  }

  /** Says what the action under way is doing. */
  describe(label: string): void {
    if (this.label !== undefined) this.label = label;
  }

  end(): void {
    this.label = undefined;
    if (this.reported) this.report(null);
    this.reported = false;
  }

  cancel(): void {
    this.cancelled = true;
  }

  readonly reportProgress: ReportProgress = (done, total) => {
    // A query that is let through may report progress too, but it is not the job.
    if (this.label === undefined || this.yielding) return;
    if (total > 0) this.progress = Math.min(1, done / total);
    const now = performance.now();
    if (now < this.nextSlice) return;

    this.yielding = true;
    try {
      this.yieldToQueries();
    } finally {
      this.yielding = false;
    }
    if (this.cancelled) throw new Cancelled();
    if (now >= this.nextReport) {
      this.report({ label: this.label, progress: this.progress });
      this.reported = true;
      this.nextReport = now + REPORT_MS;
    }
    this.nextSlice = performance.now() + SLICE_MS;
  };
}
