import type { Profile, TickCost } from '#shared/api/debugging/profile.ts';
import type { Editor } from '../../../client/editor.svelte.ts';
import { oncePer } from '../../../client/once-per.ts';
import { formatNumber } from '../../../ui/format.ts';

const NEAR_LIMIT = 0.8;

/** One window's latest profile. */
export class Profiling {
  static readonly of = oncePer((editor: Editor) => new Profiling(editor));

  profile = $state.raw<Profile>();
  private readonly editor: Editor;

  private constructor(editor: Editor) {
    this.editor = editor;
  }

  async measure(from: number, to: number): Promise<void> {
    this.editor.showPanel('profile');
    this.profile = (await this.editor.ask('profile.measure', { from, to })) ?? this.profile;
  }
}

export function isNearLimit({ shareOfLimit }: TickCost): boolean {
  return shareOfLimit >= NEAR_LIMIT;
}

/** On the tick that comes nearest to the command limit, if any comes near. */
export function limitWarning(costs: readonly TickCost[]): string | undefined {
  const [worst] = costs.filter(isNearLimit).sort((a, b) => b.shareOfLimit - a.shareOfLimit);
  if (!worst) return undefined;
  const what = worst.shareOfLimit >= 1 ? 'reaches' : `takes ${Math.floor(worst.shareOfLimit * 100)}% of`;
  return `A run near tick ${formatNumber(worst.tick)} ${what} the game's command limit`;
}
