import { mostApt } from '../client/actions.ts';
import type { Session } from '../client/session.svelte.ts';
import { isPressed } from './keys/matching.ts';

const TEXT_INPUTS =
  'textarea, [contenteditable=true], select, input:not([type=checkbox], [type=radio], [type=range], [type=color])';
/** What Mod does with these in a text field is the field's own business. */
const TEXT_EDITING_KEYS = /^([acvxyz]|arrow\w+|home|end|backspace|delete|enter)$/i;
/** Keys that work or scroll the control that has the focus. */
const CONTROL_KEYS = /^( |Enter|Arrow\w+)$/;
const CONTROLS = 'button, input, summary, a, [role=list]';
/** A button has no use for these, so they still move through time while a tab has the focus. */
const SCROLLING_KEYS = /^(Home|End|Page\w+)$/;
const SCROLLED = 'input[type=range], [role=list]';
const REGION_ENTRY = ':is(button:enabled, [tabindex="0"]):not([tabindex="-1"], [role=separator])';

let clicked: EventTarget | null = null;

/** Notes whether the pointer gave a control the focus. Space then still plays, and does not press it again. */
export function noteFocus({ target }: FocusEvent): void {
  clicked = target instanceof HTMLButtonElement && !target.matches(':focus-visible') ? target : null;
}

/** Runs the action that a key press stands for, unless the press belongs to what has the focus. */
export function dispatchShortcut(session: Session, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || belongsToFocus(event)) return;
  const action = mostApt(session.actions.filter((each) => isPressed(each, event)));
  if (!action) return;
  event.preventDefault();
  if (action.held) action.held.begin(event.code);
  else session.attempt(action);
}

function belongsToFocus({ target, key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (document.querySelector('dialog:modal, [role=menu]')) return true;
  if (!(target instanceof Element)) return false;
  const mod = ctrlKey || metaKey;
  if (target.matches(TEXT_INPUTS)) return mod ? TEXT_EDITING_KEYS.test(key) : !/^F\d+$/.test(key);
  if (mod) return key === 'c' && getSelection()?.isCollapsed === false;
  if (key === ' ' && target === clicked) return false;
  if (altKey) return false;
  return SCROLLING_KEYS.test(key)
    ? target.matches(SCROLLED)
    : target.matches(CONTROLS) && CONTROL_KEYS.test(key);
}

/** Moves the focus to the next of the window's large parts, which are marked `data-region`. */
export function focusNextRegion(step: 1 | -1): void {
  const stops = [...document.querySelectorAll('[data-region]')].flatMap((region) => {
    const entry = region.querySelector<HTMLElement>(REGION_ENTRY);
    return entry ? [{ region, entry }] : [];
  });
  const current = stops.findIndex(({ region }) => region.contains(document.activeElement));
  stops.at((current + step) % stops.length)?.entry.focus();
}
