// Names, lore and books.
import { textToStored } from '#shared/mcfunction/text/encode.ts';
import { printJson } from '#shared/mcfunction/text/json.ts';
import { textFromJson } from '#shared/mcfunction/text/parse.ts';
import { compound, tag, type Tag } from '#shared/nbt/tag.ts';
import { storedText } from '../../commands/text.ts';
import { sourceAt } from '../../runtime/source.ts';
import type { ItemFunction, LootContext } from '../context.ts';
import type { Node } from '../node.ts';
import { linkTarget } from '../targets.ts';
import type { FunctionTable } from './counts.ts';
import { linkListEdit, listIn, property } from './editing.ts';

/** Scores, selectors and NBT are filled in only where the function names an entity, and there is one. */
function linkText(node: Node, entity: Node | undefined): (context: LootContext) => Tag {
  const { game } = node.scope;
  const parsed = textFromJson(printJson(node.tag), game.version);
  if (!parsed.ok) return node.refuse(parsed.error.message);
  const [find, plain] = [entity && linkTarget(entity), textToStored(parsed.value, game.version)];
  return (context) => {
    const executor = find?.(context);
    return executor
      ? storedText(parsed.value, { ...sourceAt(executor.level, executor.pos), executor }, game)
      : plain;
  };
}

const unfiltered = (raw: Tag): Tag => tag.compound(compound({ raw }));
const rawOf = (node: Node): Node => (node.isObject && node.get('raw')) || node;

const setPages =
  (component: string, linkPage: (page: Node) => (context: LootContext) => Tag) =>
  (node: Node): ItemFunction => {
    const [place, edit] = [property(node, `${component}.pages`), linkListEdit(node)];
    const pages = node.need('pages').list.map(rawOf).map(linkPage);
    return (stack, context) =>
      place.set(
        stack,
        tag.list(
          edit(
            listIn(place.get(stack)),
            pages.map((page) => unfiltered(page(context))),
          ),
        ),
      );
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
    const [place, edit] = [property(node, 'lore', 'display.Lore'), linkListEdit(node)];
    return (stack, context) =>
      place.set(
        stack,
        tag.list(
          edit(
            listIn(place.get(stack)),
            lines.map((line) => line(context)),
          ),
        ),
      );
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
