const GAME_WORDS = new Set(
  `advancement attribute bossbar clear damage data datapack defaultgamemode dialog difficulty effect enchant
  experience fetchprofile fillbiome gamemode gamerule give item kick kill list locate loot me msg particle playsound
  random recipe reload replaceitem ride rotate scoreboard seed setworldspawn spawnpoint spectate spreadplayers
  stopsound stopwatch summon swing tag team teammsg teleport tell time title tm tp trigger version w waypoint
  weather worldborder xp
  align anchored as at facing on over rotated store
  biome blocks dimension entity items loaded predicate score
  feature jigsaw structure template with`.split(/\s+/),
);
const GAME_FORMS =
  /(^| run )(data (get|modify|remove|merge storage)|forceload query|execute (.* )?(if|unless) function)( |$)/;
const BEFORE_TAG = / (replace|filtered|block \S+ \S+ \S+) $/;

/**
 * Whether the place at which a line stopped making sense holds the game's syntax and not a mistake: a command or a
 * form of one that Tickstone lacks, a selector, a block tag, a local coordinate or a macro.
 */
export function isGameSyntax(line: string, cursor: number): boolean {
  const rest = line.slice(cursor);
  if (GAME_FORMS.test(line)) return true;
  if (rest.startsWith('#')) return BEFORE_TAG.test(line.slice(0, cursor));
  return /^[@^$]/.test(rest) || GAME_WORDS.has(rest.split(' ', 1)[0]);
}
