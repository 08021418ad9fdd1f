import type { Effect } from '#shared/api/sequences.ts';
import { cellBox, mapPos } from '#shared/editing/region.ts';
import { exactly } from '../../../formats/datapack/game-commands.ts';
import { commandFrame, type Film } from '../frames.ts';

export function effect(spec: Effect): Film {
  const lines = effectLines(spec);
  const pos = 'pos' in spec ? spec.pos : undefined;
  return { frames: [commandFrame(lines, lines)], reach: pos && cellBox(mapPos(pos, Math.floor)) };
}

export function effectLines(spec: Effect): string[] {
  switch (spec.type) {
    case 'sound': {
      const { sound, pos, volume = 1, pitch = 1 } = spec;
      return [`playsound ${sound} master @a ${exactly([...pos, volume, pitch])}`];
    }
    case 'particles': {
      const { particle, pos, spread = 0.5, count = 20 } = spec;
      return [`particle ${particle} ${exactly([...pos, spread, spread, spread])} 0 ${count}`];
    }
    case 'title': {
      const { text, subtitle, color } = spec;
      // A subtitle shows only with the next title.
      const under = subtitle ? [`title @a subtitle ${JSON.stringify({ text: subtitle })}`] : [];
      return [...under, `title @a title ${JSON.stringify({ text, color })}`];
    }
    case 'chat':
      return [`tellraw @a ${JSON.stringify({ text: spec.text, color: spec.color })}`];
    case 'camera':
      return [];
    case 'function':
      return [`function ${spec.id}`];
    case 'command': {
      const command = spec.command.trim().replace(/^\//, '');
      return [spec.pos ? `execute positioned ${spec.pos.join(' ')} run ${command}` : command];
    }
  }
}
