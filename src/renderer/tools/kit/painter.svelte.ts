import { isAirName } from '#shared/blocks/states.ts';
import { parseMask, parsePattern } from '#shared/editing/block-syntax.ts';
import { messageOf } from '#shared/errors.ts';
import type { Tint } from './preview/gizmo.ts';
import type { Workbench } from './workbench.svelte.ts';

/** The workbench's pattern and one tool's mask, checked as they are typed. */
export class Painter {
  /** Blank for none. */
  mask = $state('');
  private readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  /** The fields of an operation that paints. */
  get fields(): { pattern: string; mask?: string; updates: boolean } {
    const { pattern, updates } = this.bench;
    return { pattern: pattern.trim(), mask: this.mask.trim() || undefined, updates };
  }

  get problem(): string | undefined {
    const { pattern, mask } = this.fields;
    const { catalog } = this.bench.editor;
    try {
      parsePattern(pattern, catalog);
      if (mask) parseMask(mask, catalog);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  get tint(): Tint {
    if (this.problem) return 'aimed';
    const entries = parsePattern(this.fields.pattern, this.bench.editor.catalog);
    return entries.every(({ name }) => name !== undefined && isAirName(name)) ? 'removed' : 'added';
  }
}
