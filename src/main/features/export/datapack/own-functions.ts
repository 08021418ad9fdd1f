import { firstWord } from '#shared/commands/tree.ts';
import type { World } from '../../../engine/world/world.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import { parseScript } from '../../../formats/text.ts';
import { listFunctions } from '../../functions/stored-functions.ts';
import type { Translator } from './translator.ts';

/** Calls that mean the same in the game, whatever their clauses and whatever the function holds. */
const GAME_CALL = /^(execute (?:(?! run ).)* run )?(function|schedule function|schedule clear) /;

/** Adds the project's functions under their own ids, for players and command blocks to call. */
export function addOwnFunctions(world: World, pack: DataPack, translator: Translator): void {
  const incomplete = new Set<string>();
  for (const { id, source } of listFunctions(world)) {
    const lines = parseScript(source).map(({ text }) => text.slice(firstWord(text).start));
    if (id.startsWith('#')) {
      pack.addTag(
        id.slice(1),
        lines.map((line) => line.replace(/^function /, '')),
      );
      continue;
    }
    pack.addFunction(
      id,
      lines.flatMap((line) => {
        if (GAME_CALL.test(line)) return [line];
        const translation = translator.translate(world.levels[0], { kind: 'command', text: line });
        // A relative position must stay relative to whoever calls the function.
        if (translation?.schedules === false) return line.includes(' ~') ? [line] : translation.lines;
        incomplete.add(id);
        return [`# ${line}`];
      }),
    );
  }
  if (incomplete.size === 0) return;
  pack.warnings.add(
    `Lines that the game has no command for are comments in ${[...incomplete].join(', ')}. This matters only where the game calls those itself, and not to the pack's sequence.`,
  );
}
