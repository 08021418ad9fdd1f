import type { FigureLook, SignSide, Subject } from '#shared/api/figures.ts';
import type { BlockState } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import { getCompound, getCompounds, getList, getString, type Compound } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { convertBlockEntity } from '../../../formats/conversion/convert.ts';
import { isTrue } from '../../../game/entities/types/field.ts';
import { spansIn } from './contents.ts';

const NAMED_PATTERNS = dataVersionOf('1.20.5');
const LAST_CODED_PATTERNS = dataVersionOf('1.20.4');
/** As many as the game draws. */
const MAX_LAYERS = 16;
const LINES = [0, 1, 2, 3];

function sign({ text }: BlockState, nbt: Compound, version: number): Subject | undefined {
  const twoSided = ['front_text', 'back_text'].map((key, back): SignSide => {
    const side = getCompound(nbt, key);
    return {
      back: back > 0,
      lines: LINES.map((line) => spansIn(getList(side, 'messages')[line], version)),
      dye: getString(side, 'color') ?? 'black',
      glowing: isTrue(side?.get('has_glowing_text')),
    };
  });
  const oneSided: SignSide = {
    back: false,
    lines: LINES.map((line) =>
      spansIn(nbt.get(`Text${line + 1}`), Math.min(version, FEATURES.textAsNbt - 1)),
    ),
    dye: getString(nbt, 'Color') ?? 'black',
    glowing: isTrue(nbt.get('GlowingText')),
  };
  const isWritten = ({ lines }: SignSide): boolean => lines.some((spans) => spans.length > 0);
  const sides = (twoSided.some(isWritten) ? twoSided : [oneSided]).filter(isWritten);
  return sides.length > 0 ? { kind: 'sign', block: text, sides } : undefined;
}

function banner({ name, text }: BlockState, nbt: Compound, version: number): Subject | undefined {
  const named = nbt.has('Patterns')
    ? convertBlockEntity(nbt, name, Math.min(version, LAST_CODED_PATTERNS), NAMED_PATTERNS)
    : nbt;
  const layers = getCompounds(named, 'patterns')
    .slice(0, MAX_LAYERS)
    .map((layer): [string, string] => [
      short(getString(layer, 'pattern') ?? getString(getCompound(layer, 'pattern'), 'asset_id') ?? ''),
      getString(layer, 'color') ?? 'white',
    ]);
  return layers.length > 0 ? { kind: 'banner', block: text, layers } : undefined;
}

/** Undefined for all but a written sign and a patterned banner. */
export function blockLook(state: BlockState, nbt: Compound, version: number): FigureLook | undefined {
  const read = state.name.endsWith('sign') ? sign : state.name.endsWith('_banner') ? banner : undefined;
  const subject = read?.(state, nbt, version);
  return subject && { subject };
}
