/** The keys that Electron has a name for. It throws on any other. */
const NAMED =
  /^CmdOrCtrl\+(Alt\+)?(Shift\+)?([!-~]|Plus|F\d\d?|Space|Enter|Backspace|Delete|Insert|Up|Down|Left|Right|Home|End|PageUp|PageDown)$/;

/** A shortcut as a menu shows it. One without Mod is not shown: on macOS the menu would take it from text fields. */
export function acceleratorOf(shortcut: string): string | undefined {
  const accelerator = shortcut.replace('Mod', 'CmdOrCtrl').replace('Arrow', '').replace(/\+$/, 'Plus');
  return NAMED.test(accelerator) ? accelerator : undefined;
}
