import { catchingRefusal, messageOf } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { ParseError } from '#shared/mcfunction/errors.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { tag } from '#shared/nbt/tag.ts';
import type { Level } from '../../engine/world/level.ts';
import type { CommandOutput, RunCommand } from '../../game/blocks/redstone/command-block.ts';
import type { Entity } from '../../game/entities/entity.ts';
import type { LinkedCommand } from '../../game/runtime/linked.ts';
import { sourceAt } from '../../game/runtime/source.ts';
import type { Workspace } from '../../project/workspace.ts';

/** A command block's line is the game's. Only where the game would refuse it is it Tickstone's. */
export function commandBlockRunner({ world, game, runtime, commands }: Workspace): RunCommand {
  const grammar = grammarFor(game.version);

  function asGame(line: string, command: LinkedCommand, level: Level, pos: Pos, yaw: number): CommandOutput {
    const source = { ...sourceAt(level, [pos[0] + 0.5, pos[1] + 0.5, pos[2] + 0.5]), yaw };
    const { successes, result, failure } = runtime.run(
      command,
      source,
      `The command block at ${pos.join(' ')}, "${line}"`,
    );
    return { successes, message: successes > 0 ? `Result: ${result}` : failure?.message };
  }

  function asTickstone(line: string, level: Level, pos: Pos): CommandOutput {
    let output: CommandOutput = { successes: 0, message: 'The command failed' };
    const run = (): void => {
      const value = commands.runStored(line, level, pos);
      output = { successes: Number(value !== 0), message: `Result: ${JSON.stringify(value ?? null)}` };
    };
    world.attempt(run, { dimension: level.index, pos });
    return output;
  }

  return (line, level, pos, yaw) => {
    if (!game.rules.isOn('command_blocks_work')) return { successes: 0 };
    const linked = runtime.compile(line.replace(/^\//, ''), grammar);
    if (!(linked instanceof ParseError) && (linked.simulated || !commands.isOwn(line)))
      return asGame(line, linked, level, pos, yaw);
    const refusal = catchingRefusal(() => commands.check(line), messageOf);
    if (refusal === undefined) return asTickstone(line, level, pos);
    world.log({
      dimension: level.index,
      pos,
      type: 'unsupported',
      text: `Unsupported command "${line}": ${refusal}`,
    });
    return { successes: 0, message: refusal };
  };
}

/** A command block minecart runs its line as itself. */
export function cartCommandRunner({ game, runtime }: Workspace): (cart: Entity) => void {
  return (cart) => {
    const line = String(cart.get('Command')?.value).trim().replace(/^\//, '');
    if (!line || !game.rules.isOn('command_blocks_work')) return;
    const command = runtime.compile(line);
    const source = { ...sourceAt(cart.level, cart.pos), executor: cart, yaw: cart.yaw, pitch: cart.pitch };
    const label = `The command block minecart ${cart.id}, "${line}"`;
    cart.set(
      'SuccessCount',
      tag.int(command instanceof ParseError ? 0 : runtime.run(command, source, label).successes),
    );
  };
}
