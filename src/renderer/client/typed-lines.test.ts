import { expect, it } from 'vitest';
import { CommandTree, execute } from '#shared/commands/tree.ts';
import { windowCommands } from '../window/window-commands.ts';
import { windowLine } from './typed-lines.ts';

const commands = new CommandTree();
commands.register(windowCommands(() => []));

it('moves the camera to the eyes of the player whose line F3+C copied', () => {
  const placed = [];
  const editor = {
    project: { dimensions: [{ id: 'minecraft:the_nether' }] },
    viewport: { place: (...points) => placed.push(...points) },
  };
  const line = windowLine(
    commands,
    '/execute in minecraft:the_nether run tp @s 12.50 64.00 -3.25 450.00 0.00',
  );
  execute(commands.parse(line), editor);
  expect(editor.dimension).toBe('minecraft:the_nether');
  expect(placed.map((point) => point.map((at) => at.toFixed(2)).join(' '))).toEqual([
    '12.50 65.62 -3.25',
    '11.50 65.62 -3.25',
  ]);
});

it("mends the window's own commands, and leaves the rest to the project", () => {
  expect(windowLine(commands, 'CAMERA 1.5, 2, 3')).toBe('camera 1.5 2 3');
  expect(windowLine(commands, 'execute in overworld run tp @e 1 2 3')).toBeUndefined();
});
