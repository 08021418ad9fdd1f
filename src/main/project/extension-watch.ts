/** An extension that keeps the thread this long in one call is taken to have hung. */
export const HANG_MS = 5000;

const ACTIVE = 0;
const CALLS = 1;

/** Memory shared by a project's thread and its host, which shows the host which extension has hung. */
export class ExtensionWatch {
  readonly cells: Int32Array;
  private readonly names: string[] = [];
  private readonly onName: (names: readonly string[]) => void;

  constructor(
    cells: Int32Array = new Int32Array(new SharedArrayBuffer(8)),
    onName: (names: readonly string[]) => void = () => {},
  ) {
    this.cells = cells;
    this.onName = onName;
  }

  /** Marks an extension's code as running, until the returned function is called. */
  enter(extension: string): () => void {
    if (!this.names.includes(extension)) {
      this.names.push(extension);
      this.onName(this.names);
    }
    const { cells } = this;
    const outer = cells[ACTIVE];
    cells[ACTIVE] = this.names.indexOf(extension) + 1;
    if (outer === 0) this.beat();
    return () => (cells[ACTIVE] = outer);
  }

  /** Returns a function through which to run all of that extension's code. */
  guard(extension: string): <Result>(code: () => Result) => Result {
    return (code) => {
      const leave = this.enter(extension);
      try {
        return code();
      } finally {
        leave();
      }
    };
  }

  /** Shows that the thread is alive, though an extension's call has not returned. */
  beat(): void {
    this.cells[CALLS]++;
  }

  /** For the host: which extension is running, by its place among the names, and in which call. */
  read(): { readonly active: number | undefined; readonly call: number } {
    const active = Atomics.load(this.cells, ACTIVE);
    return { active: active === 0 ? undefined : active - 1, call: Atomics.load(this.cells, CALLS) };
  }
}
