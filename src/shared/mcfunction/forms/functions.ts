import { dataTarget } from '../arguments/data-target.ts';
import { functionOrTag } from '../arguments/ids.ts';
import { nbtPath } from '../arguments/nbt-path.ts';
import { nbtCompound } from '../arguments/nbt.ts';
import { integer, packName, restOfLine, time } from '../arguments/primitives.ts';
import { choice, fixed, keyword, oneOf, optional, seq, since } from '../syntax.ts';

const macroArguments = oneOf(
  seq({ kind: fixed('value'), value: nbtCompound }),
  keyword('with', { source: dataTarget, path: optional(nbtPath) }),
);

const packPosition = oneOf(
  seq({ kind: choice('first', 'last') }),
  seq({ kind: choice('before', 'after'), other: packName }),
);

export const FUNCTION_FORMS = {
  function: seq('function', {
    function: functionOrTag,
    arguments: optional(since('1.20.2', macroArguments)),
  }),
  return: since('1.20', seq('return', { value: integer() })),
  'return.fail': since('1.20.3', seq('return fail')),
  'schedule.function': since(
    '1.14',
    seq('schedule function', {
      function: functionOrTag,
      time: time(),
      mode: optional(since('1.15', choice('append', 'replace')), 'replace'),
    }),
  ),
  /** The game compares this text with ids as they are printed, so without a namespace it clears nothing. */
  'schedule.clear': since('1.15', seq('schedule clear', { function: restOfLine })),
  reload: seq('reload'),
  'datapack.enable': seq('datapack enable', { name: packName, position: optional(packPosition) }),
  'datapack.disable': seq('datapack disable', { name: packName }),
  'datapack.list': seq('datapack list', { which: optional(choice('available', 'enabled')) }),
};
