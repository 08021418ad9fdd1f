// Functions that set or copy a stack's data as a whole.
import { withNamespace } from '#shared/blocks/states.ts';
import { nbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import {
  asCompound,
  compound,
  EMPTY_COMPOUND,
  getCompound,
  tag,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { mergeTags } from '../../../engine/edits/tags.ts';
import { PathEdit } from '../../data/path-edit.ts';
import { readPath } from '../../data/path-reading.ts';
import { componentsOfBlock } from '../../items/block-components.ts';
import { CUSTOM_DATA, customDataOf, withComponent, withCustomData } from '../../items/components.ts';
import { normalised } from '../../items/normal-forms.ts';
import { withItem } from '../../items/stack.ts';
import type { ItemFunction, LootContext } from '../context.ts';
import type { PackNode } from '../node.ts';
import { linkTarget } from '../targets.ts';
import { property, type FunctionTable } from './editing.ts';

type Copy = (edit: PathEdit, data: Compound, values: readonly Tag[]) => Compound;

const COPIES: Record<string, Copy> = {
  replace: (edit, data, values) => edit.set(data, values[values.length - 1]),
  append: (edit, data, values) => edit.insert(data, -1, values),
  merge: (edit, data, values) =>
    edit.merge(data, values.flatMap((each) => asCompound(each) ?? []).reduce(mergeTags, EMPTY_COMPOUND)),
};

function linkSource(node: PackNode): (context: LootContext) => Compound | undefined {
  if (node.isObject && short(node.need('type').string) === 'storage') {
    const { id } = node.need('source');
    return () => node.scope.game.storage.get(id);
  }
  const target = node.isObject ? node.need('target') : node;
  if (target.string === 'block_entity') return ({ blockEntity }) => blockEntity;
  const find = linkTarget(target);
  return (context) => find(context)?.save();
}

function setData(node: PackNode): ItemFunction {
  const { nbt } = node.need('tag');
  return (stack) => withCustomData(stack, mergeTags(customDataOf(stack), nbt), node.scope.game.version);
}

function copyData(node: PackNode): ItemFunction {
  const read = linkSource(node.need('source'));
  const { version } = node.scope.game;
  const operations = node.need('ops').list.map((each) => ({
    from: each.need('source').parse(nbtPath),
    to: each.need('target').parse(nbtPath),
    copy: each.need('op').choose(COPIES, 'operation'),
  }));
  return (stack, context) => {
    const source = read(context);
    let data = customDataOf(stack);
    for (const { from, to, copy } of operations) {
      const values = source ? readPath(source, from) : [];
      if (values.length > 0) data = copy(new PathEdit(to, version >= FEATURES.mixedLists), data, values);
    }
    return withCustomData(stack, data, version);
  };
}

export const DATA_FUNCTIONS: FunctionTable = {
  set_item(node) {
    const { id } = node.need('item');
    return (stack) => withItem(stack, id);
  },
  set_nbt: setData,
  set_custom_data: setData,
  copy_nbt: copyData,
  copy_custom_data: copyData,
  set_components(node) {
    const changes = node.need('components').entries.map(([key, given]) => {
      const id = withNamespace(key.replace('!', ''));
      if (key.startsWith('!')) return { id, value: undefined };
      return {
        id,
        value:
          id === CUSTOM_DATA ? tag.compound(given.nbt) : normalised(id, given.tag, node.scope.game.version),
      };
    });
    return (given) => changes.reduce((stack, { id, value }) => withComponent(stack, id, value), given);
  },
  copy_components(node) {
    const [included, excluded] = ['include', 'exclude'].map((key) => node.get(key)?.list.map(({ id }) => id));
    const source = node.need('source').string;
    const find = source === 'block_entity' || source === 'tool' ? undefined : linkTarget(node.need('source'));
    const read = (context: LootContext): Compound | undefined => {
      const entity = find?.(context);
      if (find)
        return compound({
          'minecraft:custom_name': entity?.get('CustomName'),
          [CUSTOM_DATA]: entity?.get('data'),
        });
      return source === 'tool'
        ? getCompound(context.tool?.nbt, 'components')
        : context.blockEntity && componentsOfBlock(context.blockEntity);
    };
    return (given, context) =>
      [...(read(context) ?? [])]
        .filter(([id]) => !id.startsWith('!') && (included?.includes(id) ?? true) && !excluded?.includes(id))
        .reduce((stack, [id, value]) => withComponent(stack, id, value), given);
  },
  copy_name(node) {
    const read = linkSource(node.need('source'));
    const name = property(node, 'custom_name', 'display.Name');
    return (stack, context) => {
      const found = read(context)?.get('CustomName');
      return found ? name.set(stack, found) : stack;
    };
  },
  copy_state(node) {
    const copied = node.need('properties').list.map(({ string: key }) => ({
      key,
      place: property(node, `block_state.${key}`, `BlockStateTag.${key}`),
    }));
    return (given, { block }) =>
      copied.reduce(
        (stack, { key, place }) =>
          block?.has(key) ? place.set(stack, tag.string(block.properties[key])) : stack,
        given,
      );
  },
};
