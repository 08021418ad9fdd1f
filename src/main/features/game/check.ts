import type { PackReport } from '#shared/api/game.ts';
import { parseFunction } from '#shared/mcfunction/function-file.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import type { Game } from '../../game/game.ts';
import { lootOf } from '../../game/loot/library.ts';
import { packProblems } from '../../game/packs/check-packs.ts';
import { advancementsOf } from '../../game/players/advancements/tree.ts';
import type { Runtime } from '../../game/runtime/runtime.ts';

/** A macro's line is judged when it is reached, since what it says depends on its arguments. */
export function checkPacks(game: Game, runtime: Runtime, packTest: boolean): PackReport {
  const { packs, version, world } = game;
  const report: PackReport = {
    functions: 0,
    lines: 0,
    errors: [],
    unsimulated: [],
    files: [],
    unsimulatedFiles: [],
  };
  const ids = packs.ids('function');
  for (const id of ids) {
    world.reportProgress(report.functions++, ids.length);
    const { lines, errors } = parseFunction(
      packs.text('function', id) ?? '',
      grammarFor(version, { packTest }),
    );
    report.lines += lines.length + errors.length;
    for (const { line, column, message, source } of errors)
      report.errors.push({ function: id, line, column, message, text: source.text });
    for (const each of lines) {
      if (each.kind === 'command' && !runtime.link(each.command).simulated)
        report.unsimulated.push({ function: id, line: each.source.line, text: each.source.text });
    }
  }
  const { predicates, modifiers, tables, findings } = lootOf(game);
  for (const kind of [predicates, modifiers, tables, advancementsOf(game).files]) kind.check();
  const refused = [...packProblems(packs, runtime.functions.tags), ...findings.refused];
  for (const problem of [...refused, ...game.recipes.problems()])
    report.files.push({ ...problem, text: problem.text });
  for (const problem of findings.unsimulated)
    report.unsimulatedFiles.push({ ...problem, text: problem.text });
  return report;
}
