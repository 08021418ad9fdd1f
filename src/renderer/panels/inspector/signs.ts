// A sign's text, in the forms of every game version.
import {
  EMPTY_COMPOUND,
  getCompound,
  getList,
  getNumber,
  getString,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { wordsOfJson, wordsOfTag } from '#shared/nbt/text-components.ts';

/** 1.20, from which a sign has two sides. */
const TWO_SIDES = 3463;
/** 1.21.5, from which text components are tags and no longer JSON. */
const TEXT_AS_TAGS = 4325;
const JSON_TEXT = /^(".*"|\{".*\})$/;
const LINES = [0, 1, 2, 3];

export type Side = 'front_text' | 'back_text';

interface SignText {
  readonly lines: readonly string[];
  readonly colour: string;
  readonly glowing: boolean;
}

/** One side of a sign. */
export class SignFace {
  readonly hasBack: boolean;
  private readonly data: Compound;
  private readonly side: Side;
  private readonly isJson: boolean;

  constructor(data: Compound, side: Side, dataVersion: number) {
    this.data = data;
    this.side = side;
    // A chunk that the game has not loaded since an upgrade still has the old form.
    this.hasBack = data.has('front_text') || (!data.has('Text1') && dataVersion >= TWO_SIDES);
    const stored = getList(getCompound(data, side), 'messages');
    const looksLikeJson = stored.length > 0 && stored.every((message) => JSON_TEXT.test(wordsOfTag(message)));
    this.isJson = dataVersion < TEXT_AS_TAGS || !this.hasBack || looksLikeJson;
  }

  get text(): SignText {
    const { face } = this;
    return {
      lines: this.messages.map(wordsOfTag).map((text) => (this.isJson ? wordsOfJson(text) : text)),
      colour: getString(face, this.hasBack ? 'color' : 'Color') ?? 'black',
      glowing: Boolean(getNumber(face, this.hasBack ? 'has_glowing_text' : 'GlowingText')),
    };
  }

  /** The block entity's data after a change. A line that is left alone keeps its styles and click events. */
  with(changes: Partial<SignText>): Compound {
    const old = this.text;
    const { lines, colour, glowing } = { ...old, ...changes };
    const messages = this.messages.map((message, line) =>
      lines[line] === old.lines[line] ? message : this.messageOf(lines[line]),
    );
    const [dye, glow] = [tag.string(colour), tag.byte(Number(glowing))];
    if (!this.hasBack) {
      const texts = Object.fromEntries(messages.map((message, line) => [`Text${line + 1}`, message]));
      return withTags(this.data, { ...texts, Color: dye, GlowingText: glow });
    }
    const face = withTags(this.face, {
      messages: tag.list(ofOneType(messages)),
      color: dye,
      has_glowing_text: glow,
    });
    return withTags(this.data, { [this.side]: tag.compound(face) });
  }

  private get face(): Compound {
    return this.hasBack ? (getCompound(this.data, this.side) ?? EMPTY_COMPOUND) : this.data;
  }

  private get messages(): Tag[] {
    const { face } = this;
    return LINES.map(
      (line) =>
        (this.hasBack ? getList(face, 'messages')[line] : face.get(`Text${line + 1}`)) ?? this.messageOf(''),
    );
  }

  private messageOf(text: string): Tag {
    return tag.string(this.isJson ? JSON.stringify({ text }) : text);
  }
}

/** A list holds one type, so beside a styled line the plain ones are compounds too. */
function ofOneType(messages: Tag[]): Tag[] {
  if (messages.every(({ type }) => type === messages[0].type)) return messages;
  return messages.map((message) =>
    message.type === 'string' ? tag.compound(new Map([['text', message]])) : message,
  );
}
