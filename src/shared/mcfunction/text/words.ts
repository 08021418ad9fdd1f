import type { Text, TextContent } from './text.ts';

/** A text without its styles. We have no language files, so a translation shows its fallback, or else its key. */
export function wordsOfText({ content, extra }: Text): string {
  return wordsOfContent(content) + extra.map(wordsOfText).join('');
}

function wordsOfContent(content: TextContent): string {
  if (content.kind === 'text') return content.text;
  if (content.kind === 'keybind') return content.key;
  if (content.kind !== 'translate') return '';
  const values = content.with.map(wordsOfText);
  let next = 0;
  const filled = (content.fallback ?? content.key).replace(/%(?:(\d+)\$)?([s%])/g, (_, place, kind) =>
    kind === '%' ? '%' : (values[place ? Number(place) - 1 : next++] ?? ''),
  );
  const showsValues = content.fallback !== undefined || content.key.includes('%') || values.length === 0;
  return showsValues ? filled : `${filled}(${values.join(', ')})`;
}
