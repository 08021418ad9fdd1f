import type { Table, TableSpec } from '../../engine/world/table.ts';
import type { World } from '../../engine/world/world.ts';
import type { LoggedFailure } from './outcome.ts';

/** It only keeps the log short, so it is no part of the hash. */
const LOGGED: TableSpec<string> = {
  name: 'loggedFailures',
  key: (key) => key,
  write: (writer, key) => writer.text(key),
  read: (reader) => reader.text(),
  digest() {},
};

/** Logs each kind of failure once for each line. What has been logged rewinds, so a new future logs it again. */
export class FailureLog {
  private readonly world: World;
  private readonly logged: Table<string>;

  constructor(world: World) {
    this.world = world;
    this.logged = world.addTable(LOGGED);
  }

  /** `command` names the line where it is not a function's. */
  log({ eventType: type, message }: LoggedFailure, command = ''): void {
    if (this.world.isPeeking) return;
    const { line } = this.world.journal;
    const place = line ? `${line.function}, line ${line.line}` : command;
    const key = `${type} ${place || message}`;
    if (this.logged.get(key) !== undefined) return;
    this.logged.put(key);
    this.world.log({ type, text: place ? `${place}: ${message}` : message });
  }
}
