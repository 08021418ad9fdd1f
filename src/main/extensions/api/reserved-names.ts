/**
 * The commands that there were when extensions first could add their own. An extension may take any other name, and
 * then comes before a built-in command of that name, so that a new command never breaks an extension.
 */
export const RESERVED_NAMES: ReadonlySet<string> = new Set(
  `assert block blocks bookmark branch break breakpoint changes clipboard clone copy count cue cut
  cylinder data delete entity events execute export extension fields fill flip forceload function hash
  help hollow input line marker move paste place press probe redo replace resimulate return rotate say
  schedule select setblock sphere stack step storage swap tellraw tick timeline undo use walls why`.split(
    /\s+/,
  ),
);
