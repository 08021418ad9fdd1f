// Fills in the scores, selectors and NBT that a text component names.
import type { Message } from '#shared/mcfunction/arguments/selector-types.ts';
import { textToStored, textToTag } from '#shared/mcfunction/text/encode.ts';
import { textFromStored } from '#shared/mcfunction/text/parse.ts';
import { plainText, type Style, type Text, type TextContent } from '#shared/mcfunction/text/text.ts';
import { printAsGame } from '#shared/nbt/snbt.ts';
import { compound, EMPTY_COMPOUND, getString, tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { savedBlockEntity } from '../blocks/saved-data.ts';
import { entityData } from '../data/entity-data.ts';
import { readPath, topKeyOf } from '../data/path-reading.ts';
import type { Entity } from '../entities/entity.ts';
import { uuidTag } from '../entities/uuid.ts';
import type { Game } from '../game.ts';
import { Failure } from '../runtime/outcome.ts';
import { sourceAt, type Source } from '../runtime/source.ts';
import { loadedPos } from './blocks/places.ts';
import { linkHolders } from './score-holders.ts';
import { linkEntities } from './targets.ts';

/** The game's limit. Interpreted NBT can name itself. */
const MAX_DEPTH = 100;
/** It can also name itself twice, which the game's limit would not stop in time. */
const MAX_PARTS = 100_000;
const NOTHING = plainText('');
const COMMA = plainText(', ');
const BETWEEN_NAMES: Text = { ...COMMA, style: { color: 'gray' } };

/** `reader` is who a score's `*` means. */
export function resolveText(text: Text, source: Source, game: Game, reader = source.executor): Text {
  return new Resolution(source, game, reader).resolve(text, 0);
}

/** Resolved, and in the form in which this version saves text. */
export function storedText(text: Text, source: Source, game: Game): Tag {
  return textToStored(resolveText(text, source, game), game.version);
}

/** A text display's text, resolved as the display itself sees it. */
export function displayedText(display: Entity, stored: Tag, game: Game): Tag {
  const text = textIn(stored, game);
  const { level, pos, yaw, pitch } = display;
  return text ? storedText(text, { ...sourceAt(level, pos), executor: display, yaw, pitch }, game) : stored;
}

/** The words of `say` and the like, with each selector as the names that it finds. */
export function resolveMessage(message: Message, source: Source, game: Game): Text {
  const parts = message.map((part) =>
    typeof part === 'string'
      ? plainText(part)
      : namesOf(linkEntities(part, game)(source), BETWEEN_NAMES, game),
  );
  return joined(parts);
}

/** As chat shows it: with its team's colour, prefix and suffix. */
export function displayNameOf(entity: Entity, game: Game): Text {
  const read = (stored: Tag | undefined): Text | undefined => stored && textIn(stored, game);
  const key = `entity.${entity.type.id.replace(':', '.')}`;
  const ofType: Text = { ...NOTHING, content: { kind: 'translate', key, fallback: undefined, with: [] } };
  const name =
    entity.name === undefined ? (read(entity.get('CustomName')) ?? ofType) : plainText(entity.name);
  const { holder, isPlayer, type, uuid } = entity;
  const fields = compound({ id: tag.string(type.id), uuid: uuidTag(uuid), name: textToTag(name) });
  const whisper = {
    action: 'suggest_command',
    fields: compound({ command: tag.string(`/tell ${holder} `) }),
  };
  // Packs read an entity's UUID, or a player's name, from the insertion.
  const style: Style = {
    insertion: holder,
    hover: { action: 'show_entity', fields },
    ...(isPlayer && { click: whisper }),
  };
  const team = game.scoreboard.teams.settingsOf(holder);
  if (!team) return { ...name, style: { ...name.style, ...style } };
  const color = getString(team, 'TeamColor');
  const parts = [
    read(team.get('MemberNamePrefix')) ?? NOTHING,
    name,
    read(team.get('MemberNameSuffix')) ?? NOTHING,
  ];
  return { ...NOTHING, style: color ? { ...style, color } : style, extra: parts };
}

class Resolution {
  private readonly source: Source;
  private readonly game: Game;
  private readonly reader: Entity | undefined;
  private parts = 0;

  constructor(source: Source, game: Game, reader: Entity | undefined) {
    this.source = source;
    this.game = game;
    this.reader = reader;
  }

  resolve(text: Text, depth: number): Text {
    if (depth > MAX_DEPTH || ++this.parts > MAX_PARTS) return text;
    const inner = (part: Text): Text => this.resolve(part, depth + 1);
    const own = this.contentOf(text.content, inner);
    const { hover } = text.style;
    const style =
      hover?.action === 'show_text'
        ? { ...text.style, hover: { ...hover, text: inner(hover.text) } }
        : text.style;
    return {
      content: own.content,
      style: { ...own.style, ...style },
      extra: [...own.extra, ...text.extra.map(inner)],
    };
  }

  private contentOf(content: TextContent, inner: (part: Text) => Text): Text {
    const { source, game } = this;
    switch (content.kind) {
      case 'translate':
        return { ...NOTHING, content: { ...content, with: content.with.map(inner) } };
      case 'score':
        return plainText(String(this.scoreOf(content) ?? ''));
      case 'selector':
        if (!content.target) return NOTHING;
        return namesOf(
          linkEntities(content.target, game)(source),
          inner(content.separator ?? BETWEEN_NAMES),
          game,
        );
      case 'nbt': {
        const { path, interpret } = content;
        const found = path ? this.dataOf(content).flatMap((data) => readPath(data, path)) : [];
        const shown = found.flatMap((each) =>
          interpret ? (textIn(each, game) ?? []) : plainText(wordsOf(each, game)),
        );
        return joined(shown.map(inner), inner(content.separator ?? COMMA));
      }
      default:
        return { ...NOTHING, content };
    }
  }

  private scoreOf({ holder, objective }: TextContent & { kind: 'score' }): number | undefined {
    if (!holder) return undefined;
    const names =
      holder.kind === 'all' ? [this.reader?.holder ?? '*'] : linkHolders(holder, this.game)(this.source);
    return names instanceof Failure ? undefined : this.game.scoreboard.scores.get(objective, names[0]);
  }

  private dataOf({ source: from, path }: TextContent & { kind: 'nbt' }): Compound[] {
    const { source, game } = this;
    if (from.kind === 'entity') {
      const entities = from.target ? linkEntities(from.target, game)(source) : [];
      return entities.map((entity) => entityData(entity, path && topKeyOf(path)));
    }
    if (from.kind === 'storage') return [game.storage.get(from.id) ?? EMPTY_COMPOUND];
    const pos = from.pos && loadedPos(from.pos, source, game);
    const data = pos && !(pos instanceof Failure) && savedBlockEntity(source.level, pos);
    return data ? [data] : [];
  }
}

export function textIn(stored: Tag, { version }: Game): Text | undefined {
  const parsed = textFromStored(stored, version);
  return parsed.ok ? parsed.value : undefined;
}

function wordsOf(found: Tag, { version }: Game): string {
  return found.type === 'string' ? found.value : printAsGame(found, version);
}

function namesOf(entities: readonly Entity[], separator: Text, game: Game): Text {
  return joined(
    entities.map((entity) => displayNameOf(entity, game)),
    separator,
  );
}

function joined(parts: readonly Text[], separator?: Text): Text {
  if (parts.length === 1) return parts[0];
  return {
    ...NOTHING,
    extra: parts.flatMap((part, index) => (separator && index > 0 ? [separator, part] : part)),
  };
}
