const PREFIX = 'keys.';

/** The preference that holds the keys which the user chose for an action. Empty text is no keys. */
export function keysPreference(action: string): string {
  return PREFIX + action;
}

export function isKeysPreference(key: string): boolean {
  return key.startsWith(PREFIX);
}
