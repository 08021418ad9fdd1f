import { firstWord } from '#shared/commands/tree.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../../engine/world/level.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import { parseScript } from '../../../formats/text.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { listFunctions } from '../../functions/stored-functions.ts';
import { BlockLines, orInexpressible } from './block-lines.ts';
import { Translator } from './translator.ts';

const CALL = /^(function|schedule function|schedule clear) /;
/** What leads up to another command, and that command. */
const NESTING = /^(execute(?: .*?)?? run|return run) (.*)$/;
const BLOCK_TEST = /\b(if|unless) block (\S+ \S+ \S+) (!?)(\S+)/g;
const RETURNS = /^(execute .*run )?return\b/;
const LONE_GUARD = /^execute (if|unless) ((?:(?! if | unless ).)*) run return (?:-?\d+|fail)$/;
/** How far apart two trial runs are, whose lines then differ in just their relative coordinates. */
const SHIFT = 64;

/** Adds the project's functions under their own ids, for players, command blocks and other functions to call. */
export function addOwnFunctions(workspace: Workspace, pack: DataPack): void {
  const writer = new FunctionWriter(workspace, pack);
  for (const { id, source } of listFunctions(workspace.world)) {
    const lines = parseScript(source).map(({ text }) => text.slice(firstWord(text).start));
    if (id.startsWith('#'))
      pack.addTag(
        id.slice(1),
        lines.map((line) => line.replace(/^function /, '')),
      );
    else pack.addFunction(id, writer.body(id, lines));
  }
  if (writer.incomplete.size === 0) return;
  pack.warnings.add(
    `Lines that the game has no command for are comments in ${[...writer.incomplete].join(', ')}. This matters only where the game's commands call those.`,
  );
}

/** Writes lines that work wherever their function is called. What the game takes stays as it was typed. */
class FunctionWriter {
  readonly incomplete = new Set<string>();
  private readonly pack: DataPack;
  private readonly level: Level;
  private readonly translator: Translator;

  constructor(workspace: Workspace, pack: DataPack) {
    this.pack = pack;
    this.level = workspace.world.levels[0];
    this.translator = new Translator(workspace, pack, new BlockLines(pack, { anywhere: true }));
  }

  body(id: string, lines: readonly string[]): string[] {
    const written: string[][] = [];
    for (const [index, line] of lines.entries()) {
      const translated = this.line(id, line);
      if (!translated && RETURNS.test(line))
        return [...written.flat(), ...this.withoutReturn(id, line, lines.slice(index + 1))];
      written.push(translated ?? this.comments(id, [line]));
    }
    return written.flat();
  }

  /** What follows a `return` that the game cannot read must not run regardless. */
  private withoutReturn(id: string, line: string, rest: readonly string[]): string[] {
    if (/^return (?!run )/.test(line)) return [];
    const [, sense, test] = LONE_GUARD.exec(line) ?? [];
    const otherwise = sense && this.lead(`execute ${flipped(sense)} ${test} run`);
    if (!otherwise) return this.comments(id, [line, ...rest]);
    return this.pack
      .bundle(id, this.body(id, rest))
      .filter((each) => !each.startsWith('#'))
      .map((each) => `${otherwise} ${each}`);
  }

  private comments(id: string, lines: readonly string[]): string[] {
    this.incomplete.add(id);
    return lines.map((line) => `# ${line.replace(/\\$/, '')}`);
  }

  private line(id: string, text: string): string[] | undefined {
    const { passed } = this.translator;
    if (this.translator.isGameOnly(text) || CALL.test(text)) return passed.takes(text) ? [text] : undefined;
    const [, start, rest] = NESTING.exec(text) ?? [];
    if (start) {
      const [lead, body] = [this.lead(start), this.line(id, rest)];
      return lead && body ? this.pack.bundle(id, body).map((line) => `${lead} ${line}`) : undefined;
    }
    const [here, there] = [0, SHIFT].map((at) => this.translateAt(text, [at, at, at]));
    if (passed.takes(text) && (here?.length ?? 0) <= 1) return [text];
    return here && there && madeRelative(here, there);
  }

  /** Clauses up to a `run`, with Tickstone's masks as the game's tests. */
  private lead(text: string): string | undefined {
    const { passed, blocks } = this.translator;
    const takes = (lead: string | undefined): boolean => lead !== undefined && passed.takes(`${lead} say x`);
    if (takes(text)) return text;
    const rewritten = orInexpressible(() =>
      text.replace(
        BLOCK_TEST,
        (_, sense, pos, not, mask) =>
          `${not ? flipped(sense) : sense} block ${pos} ${blocks.filter(this.level, mask)}`,
      ),
    );
    return takes(rewritten) ? rewritten : undefined;
  }

  private translateAt(text: string, origin: Pos): readonly string[] | undefined {
    const translation = this.translator.translate(this.level, { kind: 'command', text, origin });
    return translation?.schedules === false ? translation.lines : undefined;
  }
}

function flipped(sense: string): string {
  return sense === 'if' ? 'unless' : 'if';
}

/** Undefined where the shape itself depends on the position. */
function madeRelative(here: readonly string[], there: readonly string[]): string[] | undefined {
  const [words, shifted] = [here, there].map((lines) => lines.join(' \n ').split(' '));
  const fits = (word: string, index: number): boolean =>
    word === shifted[index] || Number(shifted[index]) - Number(word) === SHIFT;
  if (words.length !== shifted.length || !words.every(fits)) return undefined;
  const relative = words.map((word, index) => (word === shifted[index] ? word : `~${Number(word) || ''}`));
  return here.length === 0 ? [] : relative.join(' ').split(' \n ');
}
