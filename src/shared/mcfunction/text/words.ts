import type { Text, TextContent } from './text.ts';

/** A text without its styles. */
export function wordsOfText({ content, extra }: Text): string {
  const own = content.kind === 'text' ? content.text : piecesOf(content).map(wordsOfPiece).join('');
  return own + extra.map(wordsOfText).join('');
}

function wordsOfPiece(piece: string | Text): string {
  return typeof piece === 'string' ? piece : wordsOfText(piece);
}

/** What a content shows, in order. We have no language files, so a translation shows its fallback, or else its key. */
export function piecesOf(content: TextContent): (string | Text)[] {
  if (content.kind === 'text') return [content.text];
  if (content.kind === 'keybind') return [content.key];
  if (content.kind !== 'translate') return [];
  const { key, fallback, with: values } = content;
  let next = 0;
  const filled = (fallback ?? key).split(/(%(?:\d+\$)?[s%])/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece.endsWith('%')) return '%';
    return values[piece === '%s' ? next++ : parseInt(piece.slice(1)) - 1] ?? '';
  });
  if (fallback !== undefined || key.includes('%') || values.length === 0) return filled;
  return [...filled, ...values.flatMap((value, index) => [index === 0 ? '(' : ', ', value]), ')'];
}
