// Names, lore and books.
import { printJson } from '#shared/mcfunction/text/json.ts';
import { textFromJson } from '#shared/mcfunction/text/parse.ts';
import { compoundTag, type Tag } from '#shared/nbt/tag.ts';
import { resolveText } from '../../commands/text.ts';
import { storedItemText } from '../../items/normal-forms.ts';
import { sourceAt } from '../../runtime/source.ts';
import type { ItemFunction } from '../context.ts';
import type { PackNode } from '../node.ts';
import { linkTarget } from '../targets.ts';
import { editingList, property, type FunctionTable, type TagMaker } from './editing.ts';

/** Scores, selectors and NBT are filled in only where the function names an entity, and there is one. */
function linkText(node: PackNode, entity: PackNode | undefined): TagMaker {
  const { game } = node.scope;
  const parsed = textFromJson(printJson(node.tag), game.version);
  if (!parsed.ok) return node.refuse(parsed.error.message);
  const find = entity && linkTarget(entity);
  const plain = storedItemText(parsed.value, game.version);
  return (context) => {
    const executor = find?.(context);
    return executor
      ? storedItemText(
          resolveText(parsed.value, { ...sourceAt(executor.level, executor.pos), executor }, game),
          game.version,
        )
      : plain;
  };
}

const unfiltered = (raw: Tag): Tag => compoundTag({ raw });
const rawOf = (node: PackNode): PackNode => (node.isObject && node.get('raw')) || node;

const setPages =
  (component: string, linkPage: (page: PackNode) => TagMaker) =>
  (node: PackNode): ItemFunction => {
    const pages = node.need('pages').list.map(rawOf).map(linkPage);
    const values = pages.map(
      (page): TagMaker =>
        (context) =>
          unfiltered(page(context)),
    );
    return editingList(node, property(node, `${component}.pages`), values);
  };

export const TEXT_FUNCTIONS: FunctionTable = {
  set_name(node) {
    const name = node.get('name');
    const text = name && linkText(name, node.get('entity'));
    const place = property(node, node.get('target')?.string ?? 'custom_name', 'display.Name');
    return (stack, context) => (text ? place.set(stack, text(context)) : stack);
  },
  set_lore(node) {
    const lines = node.all('lore').map((line) => linkText(line, node.get('entity')));
    return editingList(node, property(node, 'lore', 'display.Lore'), lines);
  },
  set_book_cover(node) {
    const fields = ['title', 'author', 'generation'].flatMap((key) => {
      const given = node.get(key);
      return given
        ? {
            place: property(node, `written_book_content.${key}`),
            value: key === 'title' ? unfiltered(rawOf(given).tag) : given.tag,
          }
        : [];
    });
    return (given) => fields.reduce((stack, { place, value }) => place.set(stack, value), given);
  },
  set_writable_book_pages: setPages('writable_book_content', (page) => () => page.tag),
  set_written_book_pages: setPages('written_book_content', (page) =>
    page.isBefore('1.21.5') && page.tag.type === 'string' ? () => page.tag : linkText(page, undefined),
  ),
};
