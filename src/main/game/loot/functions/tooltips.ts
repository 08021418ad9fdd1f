import { withNamespace } from '#shared/blocks/states.ts';
import { asCompound, EMPTY_COMPOUND, getList, tag, withTags } from '#shared/nbt/tag.ts';
import { NOTHING } from '../../entities/types/common-fields.ts';
import { FALSE } from '../../entities/types/field.ts';
import { componentOf, withComponent } from '../../items/components.ts';
import { normalised } from '../../items/normal-forms.ts';
import type { ItemFunction } from '../context.ts';
import type { PackNode } from '../node.ts';
import { inTurn } from './editing.ts';

const TOOLTIP_DISPLAY = 'minecraft:tooltip_display';

/** Before 1.21.5, each component had a flag of its own. */
function settingFlag(node: PackNode, id: string, isShown: boolean): ItemFunction {
  const { version } = node.scope.game;
  return (stack) => {
    const found = componentOf(stack, id);
    const fields = found && asCompound(normalised(id, found, version));
    if (!fields) return stack;
    const levels = id.endsWith('enchantments') ? (fields.get('levels') ?? NOTHING) : undefined;
    const toggled = withTags(fields, { levels, show_in_tooltip: isShown ? undefined : FALSE });
    return withComponent(stack, id, normalised(id, tag.compound(toggled), version));
  };
}

function listingHidden(id: string, isShown: boolean): ItemFunction {
  return (stack) => {
    const display = asCompound(componentOf(stack, TOOLTIP_DISPLAY)) ?? EMPTY_COMPOUND;
    const hidden = new Set(
      getList(display, 'hidden_components').map(({ value }) => withNamespace(String(value))),
    );
    if (isShown) hidden.delete(id);
    else hidden.add(id);
    const hidden_components = hidden.size > 0 ? tag.list([...hidden].map(tag.string)) : undefined;
    return withComponent(stack, TOOLTIP_DISPLAY, tag.compound(withTags(display, { hidden_components })));
  };
}

export function toggleTooltips(node: PackNode): ItemFunction {
  return inTurn(
    node
      .need('toggles')
      .entries.map(([name, { flag }]) =>
        node.isBefore('1.21.5')
          ? settingFlag(node, withNamespace(name), flag)
          : listingHidden(withNamespace(name), flag),
      ),
  );
}
