// The parts of the screen that show state, and not events: the sidebar and the bossbars.
import type { Bossbar, Sidebar } from '#shared/api/players.ts';
import { styleFromTag } from '#shared/mcfunction/text/parse.ts';
import { spansOf } from '#shared/mcfunction/text/spans.ts';
import { plainText, type Text } from '#shared/mcfunction/text/text.ts';
import { getCompound, getList, getNumber, getString, tag, type Compound } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { textIn } from '../../../game/commands/text.ts';
import type { Entity } from '../../../game/entities/entity.ts';
import { uuidOfTag } from '../../../game/entities/uuid.ts';
import type { Game } from '../../../game/game.ts';

const SIDEBAR_LINES = 15;
/** About as many as the game has room for. */
const MAX_BOSSBARS = 5;
const NOTHING = plainText('');

function textAt(saved: Compound | undefined, key: string, game: Game): Text | undefined {
  const stored = saved?.get(key);
  return stored && textIn(stored, game);
}

function withTeamFormat(name: Text, team: Compound | undefined, game: Game): Text {
  const color = getString(team, 'TeamColor');
  const [prefix, suffix] = ['MemberNamePrefix', 'MemberNameSuffix'].map((key) => textAt(team, key, game));
  return { ...NOTHING, style: color ? { color } : {}, extra: [prefix ?? NOTHING, name, suffix ?? NOTHING] };
}

function formatted(score: number, format: Compound | undefined, game: Game): Text {
  const digits = plainText(String(score));
  if (!format) return { ...digits, style: { color: 'red' } };
  if (short(getString(format, 'type') ?? '') !== 'styled') return textAt(format, 'value', game) ?? NOTHING;
  const style = styleFromTag(tag.compound(format), game.version);
  return style.ok ? { ...digits, style: style.value } : digits;
}

/** The slot of a player's team colour comes before the common one. */
export function sidebarOf(game: Game, player: Entity | undefined): Sidebar | undefined {
  const { scoreboard } = game;
  const { displays, objectives, scores, teams } = scoreboard;
  const color = getString(player && teams.settingsOf(player.holder), 'TeamColor');
  const objective = getString(displays, `sidebar.team.${color}`) ?? getString(displays, 'sidebar');
  const settings = objective === undefined ? undefined : objectives.get(objective);
  if (objective === undefined || !settings) return undefined;

  const lines = scores
    .ofObjective(objective)
    .filter(({ holder }) => !holder.startsWith('#'))
    .sort((a, b) => b.value - a.value || (a.holder.toLowerCase() < b.holder.toLowerCase() ? -1 : 1))
    .slice(0, SIDEBAR_LINES)
    .map(({ holder, value }) => {
      const details = scoreboard.detailsOf(holder, objective);
      const name = textAt(details, 'display', game) ?? plainText(holder);
      const format = getCompound(details, 'format') ?? getCompound(settings, 'format');
      return {
        name: spansOf(withTeamFormat(name, teams.settingsOf(holder), game)),
        score: spansOf(formatted(value, format, game)),
      };
    });
  return { title: spansOf(textAt(settings, 'DisplayName', game) ?? plainText(objective)), lines };
}

/** With no player, all that are visible: a bar that is set to show to `@a` then has nobody in its list. */
export function bossbarsOf(game: Game, player: Entity | undefined): Bossbar[] {
  const shows = (bar: Compound): boolean =>
    getNumber(bar, 'Visible') !== 0 &&
    (!player || getList(bar, 'Players').some((uuid) => uuidOfTag(uuid) === player.uuid));
  return game.bossbars
    .keys()
    .map((id) => ({ id, bar: game.bossbars.get(id) as Compound }))
    .filter(({ bar }) => shows(bar))
    .slice(0, MAX_BOSSBARS)
    .map(({ id, bar }) => ({
      id,
      name: spansOf(textAt(bar, 'Name', game) ?? NOTHING),
      color: getString(bar, 'Color') ?? 'white',
      progress: Math.min(1, Math.max(0, (getNumber(bar, 'Value') ?? 0) / (getNumber(bar, 'Max') || 1))),
      parts: Number(getString(bar, 'Overlay')?.replace('notched_', '')) || 1,
    }));
}
