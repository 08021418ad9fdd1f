import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { Annotation, Transaction, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { commonEnds } from './common-ends.ts';
import './code.css';

/** The page's policy admits no other `<style>` element than one with this. */
const NONCE = document.querySelector<HTMLElement>('meta[name=style-nonce]')?.nonce ?? '';

const notTyped = Annotation.define<true>();

/** What the code editor and the command field share. `ontype` hears of the user's own changes. */
export function editing(ontype: (text: string) => void): Extension {
  return [
    EditorView.cspNonce.of(NONCE),
    history(),
    keymap.of([...standardKeymap, ...historyKeymap]),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((each) => each.annotation(notTyped))) ontype(state.doc.toString());
    }),
  ];
}

/** Puts in a text that comes from elsewhere. Only what differs is replaced, so that the cursor keeps its place. */
export function showText(view: EditorView, text: string, { cursorToEnd = false } = {}): void {
  const [old, next] = [view.state.doc.toString(), view.state.toText(text).toString()];
  if (old === next) return;
  const [start, end] = commonEnds(old, next);
  view.dispatch({
    changes: { from: start, to: old.length - end, insert: next.slice(start, next.length - end) },
    selection: cursorToEnd ? { anchor: next.length } : undefined,
    scrollIntoView: cursorToEnd,
    annotations: [notTyped.of(true), Transaction.addToHistory.of(false)],
  });
}
