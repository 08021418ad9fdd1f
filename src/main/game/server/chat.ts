import { Listeners } from '#shared/listeners.ts';
import { textToJson } from '#shared/mcfunction/text/encode.ts';
import type { Text } from '#shared/mcfunction/text/text.ts';
import { wordsOfText } from '#shared/mcfunction/text/words.ts';
import type { World } from '../../engine/world/world.ts';

interface ChatMessage {
  /** As its readers see it. */
  readonly shown: Text;
  /** What was said, without who said it. */
  readonly words: string;
  /** The names of the players that it reached. */
  readonly to: readonly string[];
}

/** Messages are events, so they replay. */
export class Chat {
  readonly sent = new Listeners<ChatMessage>();
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
  }

  send(shown: Text, to: readonly string[], words = wordsOfText(shown)): void {
    this.world.log({ type: 'message', text: words, data: { to, json: textToJson(shown) } });
    this.sent.emit({ shown, words, to });
  }
}
