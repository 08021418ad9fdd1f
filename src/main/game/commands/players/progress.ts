// `advancement` and `recipe`.
import type { ArgsOf } from '#shared/mcfunction/command.ts';
import { grant, revoke } from '../../players/advancements/progress.ts';
import { advancementsOf, type Advancement, type AdvancementTree } from '../../players/advancements/tree.ts';
import { lockRecipes, unlockRecipes } from '../../players/recipe-book.ts';
import { Failure } from '../../runtime/outcome.ts';
import type { Linkers } from '../linker.ts';
import { linkForPlayers } from './targets.ts';

const SAME_ADVANCEMENTS = new Failure('That changes no advancement of theirs');
const SAME_RECIPES = new Failure('That changes no recipe of theirs');

function select(
  selection: ArgsOf<'advancement'>['selection'],
  tree: AdvancementTree,
): readonly Advancement[] | Failure {
  if (selection.kind === 'everything') return tree.all;
  const { kind } = selection;
  const named = tree.files.get(selection.advancement);
  if (named instanceof Failure) return named;
  if (
    kind === 'only' &&
    selection.criterion !== undefined &&
    !named.criteria.some(({ name }) => name === selection.criterion)
  )
    return new Failure(`${named.id} has no criterion "${selection.criterion}"`);
  return [
    ...(kind === 'until' || kind === 'through' ? tree.ancestorsOf(named) : []),
    named,
    ...(kind === 'from' || kind === 'through' ? tree.descendantsOf(named) : []),
  ];
}

export const progressCommands: Linkers = {
  advancement({ action, targets, selection }, game) {
    const advancements = select(selection, advancementsOf(game));
    if (advancements instanceof Failure) return () => advancements;
    const change = action === 'grant' ? grant : revoke;
    const criterion = selection.kind === 'only' ? selection.criterion : undefined;
    return linkForPlayers(
      targets,
      game,
      (player) => advancements.filter((each) => change(game, player, each, criterion)).length,
      SAME_ADVANCEMENTS,
    );
  },

  recipe({ action, targets, recipe }, game) {
    const { packs } = game;
    // Without the game's jar, any recipe in its namespace may be there.
    const mayExist = (id: string): boolean =>
      packs.file('recipe', id) !== undefined ||
      (packs.resources.comesFromGame('recipe', id) && !packs.resources.hasGameFiles('recipe'));
    if (recipe !== undefined && !mayExist(recipe)) return () => new Failure(`Unknown recipe ${recipe}`);
    const named = recipe === undefined ? undefined : [recipe];
    return linkForPlayers(
      targets,
      game,
      (player) =>
        action === 'give'
          ? unlockRecipes(game, player, named ?? packs.ids('recipe'))
          : lockRecipes(player, named),
      SAME_RECIPES,
    );
  },
};
