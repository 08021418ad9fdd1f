import type { PlayerView } from '#shared/api/players.ts';
import type { Pos } from '#shared/geometry.ts';
import { quoteName } from '#shared/wording.ts';
import type { Client } from './client.ts';
import { Live } from './live.svelte.ts';

interface Host {
  readonly client: Client;
  runGameLine(text: string): Promise<boolean>;
}

const FIRST_NAMES = ['Alex', 'Steve'];

/** A point for a command. It always has decimals, since the game takes whole numbers for a block's middle. */
export function wordPoint(point: Pos): string {
  return point.map((part) => part.toFixed(3)).join(' ');
}

/** The stand-in players, and the one that this window plays as. Whatever they do is a command, and so an input. */
export class StandIns {
  private readonly host: Host;
  private found = $state.raw<Live<'players.list'>>();
  private wanted = $state<string>();
  /** Whether the camera is in the eyes of the chosen one. */
  firstPerson = $state(false);

  constructor(host: Host) {
    this.host = host;
  }

  /** Call it once, while a component starts. */
  follow(): void {
    this.found = new Live(this.host.client, 'players.list', () => ({}), ['entities', 'stop']);
  }

  get all(): readonly PlayerView[] {
    return this.found?.value ?? [];
  }

  /** The first one stands in at ticks where the user's choice is not in the game. */
  get chosen(): PlayerView | undefined {
    return this.all.find(({ name }) => name === this.wanted) ?? this.all.at(0);
  }

  /** The one whose eyes the camera is in. */
  get viewer(): PlayerView | undefined {
    return this.firstPerson ? this.chosen : undefined;
  }

  get freeName(): string {
    const taken = this.all.map(({ name }) => name.toLowerCase());
    for (let index = 0; ; index++) {
      const name = FIRST_NAMES.at(index) ?? `Player${index + 1}`;
      if (!taken.includes(name.toLowerCase())) return name;
    }
  }

  async refresh(): Promise<void> {
    await this.found?.refresh();
  }

  choose(name: string): void {
    this.wanted = name;
  }

  /** At a point of the dimension on view, or else at the world spawn. */
  async add(name = this.freeName, at?: { readonly pos: Pos; readonly yaw: number }): Promise<boolean> {
    const place = at ? `execute positioned ${wordPoint(at.pos)} rotated ${at.yaw.toFixed(1)} 0 run ` : '';
    const added = await this.host.runGameLine(`${place}dummy ${quoteName(name)} spawn`);
    if (added) this.choose(name);
    return added;
  }

  /** `action` is what follows the name in PackTest's `dummy`. */
  act(name: string, action: string): Promise<boolean> {
    return this.host.runGameLine(`dummy ${quoteName(name)} ${action}`);
  }

  /** To a point of the dimension on view. */
  move(name: string, to: Pos, facing?: { readonly yaw: number; readonly pitch: number }): Promise<boolean> {
    const rotation = facing ? ` ${facing.yaw.toFixed(1)} ${facing.pitch.toFixed(1)}` : '';
    return this.host.runGameLine(`teleport ${quoteName(name)} ${wordPoint(to)}${rotation}`);
  }

  run(name: string, command: string): Promise<boolean> {
    return this.host.runGameLine(`execute as ${quoteName(name)} at @s run ${command.replace(/^\//, '')}`);
  }
}
