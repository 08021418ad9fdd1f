// Shortcuts are written like `B`, `Shift+ArrowLeft` or `Mod+Z`, where `Mod` is Cmd on a Mac and Ctrl elsewhere.
export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const ON_MAC = navigator.platform.startsWith('Mac');

const KEY_LABELS: Readonly<Record<string, string>> = {
  Mod: ON_MAC ? '⌘' : 'Ctrl',
  Alt: ON_MAC ? '⌥' : 'Alt',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  Delete: 'Del',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
};

/** What these keys type on a US layout, for when Shift, Alt or another alphabet changes the character. */
const KEYS_BY_CODE: Readonly<Record<string, string>> = {
  Comma: ',',
  Period: '.',
  Slash: '/',
  BracketLeft: '[',
  BracketRight: ']',
  Minus: '-',
  Equal: '=',
  Backquote: '`',
};

function partsOf(shortcut: string): string[] {
  return shortcut.split(/\+(?!$)/);
}

/** The keys to press, as they are printed on this machine's keyboard. */
export function keyLabels(shortcut: string): string[] {
  return partsOf(shortcut).map((part) => KEY_LABELS[part] ?? part);
}

/** `Ctrl+Z`, for `Mod+Z`. */
export function wordKeys(shortcut: string): string {
  return keyLabels(shortcut).join('+');
}

function engravedOn(code: string): string {
  return KEYS_BY_CODE[code] ?? code.replace(/^(Key|Digit)/, '');
}

/** How a press is written as a shortcut. Undefined for a modifier alone, and for a press that is the system's. */
export function shortcutOf(press: KeyPress, onMac = ON_MAC): string | undefined {
  if (/^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead|Process|Unidentified)$/.test(press.key))
    return undefined;
  const held = [
    (onMac ? press.metaKey : press.ctrlKey) && 'Mod',
    press.altKey && 'Alt',
    press.shiftKey && 'Shift',
  ];
  const typed = press.key === ' ' ? 'Space' : press.key.replace(/^[a-z]$/, (letter) => letter.toUpperCase());
  const engraved = engravedOn(press.code);
  return [...(engraved.length === 1 ? [engraved] : []), typed]
    .map((key) => [...held.filter(Boolean), key].join('+'))
    .find((shortcut) => matchesShortcut(shortcut, press, onMac));
}

export function matchesShortcut(shortcut: string, press: KeyPress, onMac = ON_MAC): boolean {
  const parts = partsOf(shortcut);
  const key = parts[parts.length - 1].toLowerCase();
  // The other of the two is the system's: on a Mac, Ctrl with a letter edits text.
  const [mod, other] = onMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  if (other || parts.includes('Mod') !== mod) return false;
  if (parts.includes('Alt') !== press.altKey) return false;

  const typed = press.key === ' ' ? 'space' : press.key.toLowerCase();
  const shift = parts.includes('Shift');
  // Whether a sign such as `?` takes Shift is the layout's business.
  if (typed === key) return shift === press.shiftKey || (!shift && /^[^a-z]$/.test(key));
  // A key that types a plain character of its own stands for that, but for the digits of a French keyboard.
  const isDisguised =
    press.shiftKey || press.altKey || press.code.startsWith('Digit') || /[^ -~]/.test(typed);
  if (/^[a-z]$/.test(typed) || !isDisguised) return false;

  return engravedOn(press.code).toLowerCase() === key && shift === press.shiftKey;
}
