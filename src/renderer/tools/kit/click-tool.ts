import type { Pointer, Tool } from './tool.ts';
import type { Workbench } from './workbench.svelte.ts';

/** A tool that acts when the button is let go, so that Escape can still call it off. */
export abstract class ClickTool implements Tool {
  abstract readonly hint: string;
  protected readonly bench: Workbench;
  private pressed = false;

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  press(): void {
    this.pressed = true;
  }

  release(pointer: Pointer): void {
    if (this.cancel()) this.click(pointer);
  }

  cancel(): boolean {
    const { pressed } = this;
    this.pressed = false;
    return pressed;
  }

  protected abstract click(pointer: Pointer): void;
}
