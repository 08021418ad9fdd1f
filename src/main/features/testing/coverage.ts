import type { FunctionCoverage } from '#shared/api/testing.ts';
import { sourceLines } from '#shared/mcfunction/source-lines.ts';
import type { SourceLine } from '../../engine/history/records.ts';
import type { Game } from '../../game/game.ts';

/** Counts how often each line of each function runs. */
export class Coverage {
  private readonly runs = new Map<SourceLine, number>();

  readonly count = (where: SourceLine): void => void this.runs.set(where, (this.runs.get(where) ?? 0) + 1);

  report({ packs, version }: Game): FunctionCoverage[] {
    // A reload links a function again, so one line may have been counted under several objects.
    const totals = new Map<string, number>();
    for (const [where, runs] of this.runs) {
      const key = `${where.function} ${where.line}`;
      totals.set(key, (totals.get(key) ?? 0) + runs);
    }
    return packs.ids('function').flatMap((id) => {
      const file = packs.file('function', id);
      if (!file) return [];
      const commands = sourceLines(packs.text('function', id) ?? '', version).filter(
        ({ text }) => !text.startsWith('#'),
      );
      const lines = commands.map(({ line }) => [line, totals.get(`${id} ${line}`) ?? 0] as const);
      return { id, pack: file.pack, path: file.path, lines };
    });
  }
}
