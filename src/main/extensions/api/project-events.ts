import type { ClientEvent, Events, ExtensionsEvent, ProjectEvent } from 'tickstone';
import { PlainEvent } from '#shared/events/kinds.ts';

/** The built-in events that fall outside the simulation. */
export class ProjectEvents implements Partial<Events> {
  readonly projectLoad = new PlainEvent<ProjectEvent>();
  readonly projectUnload = new PlainEvent<ProjectEvent>();
  readonly clientJoin = new PlainEvent<ClientEvent>();
  readonly clientQuit = new PlainEvent<ClientEvent>();
  readonly commandRegistration = new PlainEvent<{ readonly commands: readonly string[] }>();
  readonly extensionsReloaded = new PlainEvent<ExtensionsEvent>();
}
