// The game converts no command when it upgrades a world, and neither do we. This finds those that no longer parse.
import { gameVersionOf } from '#shared/blocks/versions.ts';
import type { Pos } from '#shared/geometry.ts';
import { quoted } from '#shared/mcfunction/errors.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { getCompound, getString, type Compound } from '#shared/nbt/tag.ts';
import { VERSION } from '../versions.ts';
import { draftOf } from './draft.ts';
import { LeftOut } from './left-out.ts';
import { partsOf } from './parts.ts';
import type { DataKind } from './rule.ts';
import { visitComponents } from './text-places.ts';

/** We have no grammar for the commands of older versions. */
const hasGrammar = (dataVersion: number): boolean => dataVersion >= VERSION.firstNamedRelease;

function parses(line: string, dataVersion: number): boolean {
  return grammarFor(dataVersion, { console: true }).parse(line.trim().replace(/^\//, '')).ok;
}

/** Those of command blocks and of clicks, at any depth. */
function commandsIn(kind: DataKind, nbt: Compound, dataVersion: number): string[] {
  const lines: (string | undefined)[] = [];
  for (const part of partsOf({ kind, data: draftOf(nbt), impliedId: '' })) {
    lines.push(getString(part.data, 'Command'));
    visitComponents(part, dataVersion < FEATURES.textAsNbt, (component) => {
      const click = getCompound(component, 'click_event') ?? getCompound(component, 'clickEvent');
      if (getString(click, 'action') === 'run_command')
        lines.push(getString(click, 'command') ?? getString(click, 'value'));
    });
  }
  return lines.filter((line): line is string => Boolean(line?.trim()));
}

export class BrokenCommands {
  private readonly to: number;
  private readonly bySource = new Map<number, LeftOut>();

  constructor(to: number) {
    this.to = to;
  }

  /** `nbt` is in the form of `from`. */
  lookIn(kind: DataKind, nbt: Compound, pos: Pos, from: number): void {
    if (from === this.to || !hasGrammar(this.to)) return;
    for (const line of commandsIn(kind, nbt, from)) {
      if (parses(line, this.to) || (hasGrammar(from) && !parses(line, from))) continue;
      const found = this.bySource.get(from) ?? new LeftOut();
      this.bySource.set(from, found);
      found.of(nbt, pos)(quoted(line));
    }
  }

  /** One for each version that they came from. */
  sentences(where: string): string[] {
    const target = gameVersionOf(this.to);
    return [...this.bySource].flatMap(([from, found]) => {
      const fault = hasGrammar(from)
        ? `parse in Minecraft ${gameVersionOf(from)} but not in ${target}`
        : `are from before Minecraft 1.13, and do not parse in ${target}`;
      return found.sentences(`These commands, ${where}, ${fault}. As in the game, they are not converted`);
    });
  }
}
