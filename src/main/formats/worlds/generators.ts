// Whether the game would put land where a world has no chunk yet.
import { withNamespace } from '#shared/blocks/states.ts';
import { getCompound, getCompounds, getString, type Compound } from '#shared/nbt/tag.ts';
import { OVERWORLD } from '#shared/project.ts';
import type { SourceFiles } from '../../store/source-files.ts';
import { storedLevel } from './describe-world.ts';
import { generationSettingsOf } from './heights.ts';

/** For each dimension. A project with no `level.dat` gets one in which only the overworld is void. */
export function landGenerators(files: SourceFiles): (dimension: string) => boolean {
  const level = storedLevel(files)?.data;
  const dimensions = getCompound(generationSettingsOf(files, level), 'dimensions');
  return (dimension) => {
    const generator = getCompound(getCompound(dimensions, dimension), 'generator');
    if (generator) return !isVoid(getString(generator, 'type'), getCompound(generator, 'settings'));
    if (dimension !== OVERWORLD) return true;
    if (!level) return false;
    const preset = getString(level, 'generatorOptions');
    if (preset) return !/^\d;(\d+\*)?(minecraft:)?air(;|$)/.test(preset);
    return !isVoid(getString(level, 'generatorName'), getCompound(level, 'generatorOptions'));
  };
}

function isVoid(type: string | undefined, settings: Compound | undefined): boolean {
  const isAir = (layer: Compound): boolean =>
    withNamespace(getString(layer, 'block') ?? 'air') === 'minecraft:air';
  return (
    withNamespace(type ?? 'noise') === 'minecraft:flat' &&
    !!settings &&
    getCompounds(settings, 'layers').every(isAir)
  );
}
