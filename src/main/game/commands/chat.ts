import type { Message } from '#shared/mcfunction/arguments/selector-types.ts';
import { textToJson } from '#shared/mcfunction/text/encode.ts';
import { plainText, type Text } from '#shared/mcfunction/text/text.ts';
import { wordsOfText } from '#shared/mcfunction/text/words.ts';
import type { Entity } from '../entities/entity.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { Failure } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import { linkShowing, namesOf } from './audience.ts';
import type { Linkers } from './linker.ts';
import { displayNameOf, resolveMessage, resolveText } from './text.ts';

/** What stands before the speaker's name, and after it. */
type Framing = readonly [string, string];

function speak(
  message: Message,
  [before, after]: Framing,
  to: readonly Entity[],
  source: Source,
  game: Game,
): number {
  const said = resolveMessage(message, source, game);
  const speaker = source.executor ? displayNameOf(source.executor, game) : plainText('Server');
  const shown = { ...plainText(before), extra: [speaker, plainText(after), said] };
  game.chat.send(shown, namesOf(to), wordsOfText(said));
  return to.length;
}

function linkBroadcast(message: Message, framing: Framing, game: Game): Executable {
  return (source) => {
    speak(message, framing, game.entities.players(), source, game);
    return 1;
  };
}

/** A score of `*` reads differently to each player. Those who read the same are grouped. */
function readings(text: Text, players: readonly Entity[], source: Source, game: Game): [Text, string[]][] {
  if (players.length < 2) return [[resolveText(text, source, game, players.at(0)), namesOf(players)]];
  const groups = new Map<string, [Text, string[]]>();
  for (const player of players) {
    const read = resolveText(text, source, game, player);
    const json = textToJson(read);
    groups.set(json, [read, [...(groups.get(json)?.[1] ?? []), player.holder]]);
  }
  return [...groups.values()];
}

export const chatCommands: Linkers = {
  say: ({ message }, game) => linkBroadcast(message, ['[', '] '], game),
  me: ({ message }, game) => linkBroadcast(message, ['* ', ' '], game),
  msg: ({ targets, message }, game) =>
    linkShowing(targets, game, (players, source) =>
      speak(message, ['', ' whispers to you: '], players, source, game),
    ),
  teammsg:
    ({ message }, game) =>
    (source) => {
      const { teams } = game.scoreboard;
      const team = source.executor && teams.of(source.executor.holder);
      if (team === undefined) return new Failure('Only a member of a team can write to it');
      const mates = game.entities.players().filter(({ holder }) => teams.of(holder) === team);
      return speak(message, [`[${team}] <`, '> '], mates, source, game);
    },

  tellraw: ({ targets, text }, game) =>
    linkShowing(targets, game, (players, source) => {
      for (const [read, to] of readings(text, players, source, game)) game.chat.send(read, to);
    }),
  title: ({ targets, place, text }, game) =>
    linkShowing(targets, game, (players, source) => {
      for (const [read, to] of readings(text, players, source, game))
        game.world.log({
          type: 'title',
          text: wordsOfText(read),
          data: { to, place, json: textToJson(read) },
        });
    }),
  'title.clear': ({ targets, action }, game) =>
    linkShowing(targets, game, (players) =>
      game.world.log({
        type: 'title.clear',
        text: `Titles ${action === 'clear' ? 'cleared' : 'reset'}`,
        data: { to: namesOf(players), action },
      }),
    ),
  'title.times': ({ targets, ...times }, game) =>
    linkShowing(targets, game, (players) => {
      const text = `Titles fade in for ${times.fadeIn} ticks, stay for ${times.stay} and fade out for ${times.fadeOut}`;
      game.world.log({ type: 'title.times', text, data: { to: namesOf(players), ...times } });
    }),
};
