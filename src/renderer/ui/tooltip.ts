import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import { wordKeys } from './shortcuts.ts';

const DELAY_MS = 450;
const GAP = 6;

/** Explains a control on hover and on keyboard focus: `{@attach tooltip('Undo', 'Mod+Z')}`. */
export function tooltip(text: string, shortcut?: string): Attachment<HTMLElement> {
  return (control) => {
    let bubble: HTMLElement | undefined;
    let timer: number | undefined;

    function hide(): void {
      clearTimeout(timer);
      bubble?.remove();
      bubble = undefined;
    }

    function showSoon(): void {
      hide();
      timer = window.setTimeout(() => (bubble = showBubble(control, text, shortcut)), DELAY_MS);
    }

    const stops = [
      on(control, 'pointerenter', showSoon),
      on(control, 'focus', () => control.matches(':focus-visible') && showSoon()),
      ...['pointerleave', 'pointerdown', 'keydown', 'blur'].map((type) => on(control, type, hide)),
    ];
    return () => [hide, ...stops].forEach((stop) => stop());
  };
}

function showBubble(control: HTMLElement, text: string, shortcut: string | undefined): HTMLElement {
  const bubble = document.createElement('div');
  Object.assign(bubble, { className: 'tooltip', popover: 'manual', ariaHidden: 'true', textContent: text });
  if (shortcut) bubble.dataset.shortcut = wordKeys(shortcut);
  document.body.append(bubble);
  bubble.showPopover();

  const anchor = control.getBoundingClientRect();
  const { width, height } = bubble.getBoundingClientRect();
  const centred = anchor.left + (anchor.width - width) / 2;
  const fitsBelow = anchor.bottom + height + 2 * GAP < innerHeight;
  bubble.style.left = `${Math.max(GAP, Math.min(centred, innerWidth - width - GAP))}px`;
  bubble.style.top = `${fitsBelow ? anchor.bottom + GAP : anchor.top - height - GAP}px`;
  return bubble;
}
