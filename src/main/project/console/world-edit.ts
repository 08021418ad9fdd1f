import { UserError } from '#shared/errors.ts';

/** WorldEdit's lines that mean just what one of ours does on the selection. */
const SAME: readonly (readonly [theirs: RegExp, ours: string])[] = [
  [/^set (\S+)$/i, 'fill $1'],
  [/^(?:replace|rep|re) (\S+)$/i, 'replace #existing $1'],
  [/^(?:replace|rep|re) (\S+ \S+)$/i, 'replace $1'],
  [/^(?:faces|outline) (\S+)$/i, 'fill $1 outline'],
  [/^(walls \S+|rotate (?:90|180|270)|copy|cut|undo|redo)$/i, '$1'],
  [/^flip (?:east|west)$/i, 'flip x'],
  [/^flip (?:up|down)$/i, 'flip y'],
  [/^flip (?:north|south)$/i, 'flip z'],
  [/^distr$/i, 'count selection'],
  [/^(?:sel|desel|deselect)$/i, 'select none'],
];

/** The rest count from a player, or take other arguments. */
const NEAREST: readonly (readonly [theirs: string, ours: string])[] = [
  ['set faces outline', 'fill PATTERN'],
  ['replace rep re replacenear', 'replace FILTER PATTERN'],
  ['walls', 'walls PATTERN'],
  ['pos pos1 pos2 hpos1 hpos2 wand sel chunk expand contract shift inset outset', 'select X Y Z X Y Z'],
  ['copy', 'copy'],
  ['cut', 'cut'],
  ['paste', 'paste X Y Z'],
  ['rotate', 'rotate 90|180|270'],
  ['flip', 'flip x|y|z'],
  ['move', 'move by DX DY DZ'],
  ['stack', 'stack COUNT by DX DY DZ'],
  ['hollow', 'hollow [THICKNESS]'],
  ['sphere hsphere', 'sphere X Y Z RADIUS PATTERN'],
  ['cyl hcyl', 'cylinder X Y Z RADIUS HEIGHT PATTERN'],
  ['line', 'line X Y Z X Y Z RADIUS PATTERN'],
  ['count distr size', 'count selection'],
  ['undo', 'undo'],
  ['redo', 'redo'],
  ['schem schematic', 'clipboard load PATH" or "export PATH'],
];

/** Gives our line for one that begins with `//`, or refuses it with the command to use. Others pass through. */
export function fromWorldEdit(typed: string): string {
  if (!/^\s*\/\//.test(typed)) return typed;
  const line = typed.trim().slice(2).replace(/\s+/, ' ');
  const same = SAME.find(([theirs]) => theirs.test(line));
  if (same) return line.replace(...same);

  const [name] = line.toLowerCase().split(' ', 1);
  const ours = NEAREST.find(([theirs]) => theirs.split(' ').includes(name))?.[1];
  throw new UserError(
    ours
      ? `In Tickstone, WorldEdit's //${name} is written "${ours}"`
      : `Unknown command "//${name}". Type "help" for a list.`,
    { code: 'unknown-command', cursor: typed.indexOf('/') },
  );
}
