import type { Events, Tickstone } from 'tickstone';
import { eventApi, listenable, type AnyListenable, type Invoker } from '#shared/extensions/events.ts';
import { numberTypes } from '#shared/nbt/typed-numbers.ts';
import { defineBlock } from '../blocks/define-block.ts';
import { defineAction } from './actions.ts';
import { commandApi } from './commands.ts';
import { lendWorld, type Context } from './context.ts';
import { ScriptWorld } from './script-world.ts';
import { defineStorage } from './storages.ts';

/** The events whose listeners are handed a world to write to. */
const IN_THE_WORLD = [
  'beforeTick',
  'afterTick',
  'blockPlace',
  'blockBreak',
  'blockUse',
  'scheduleMade',
  'scheduleFired',
  'scheduleCancelled',
  'storageChanged',
  'blockEntityChanged',
  'entitySpawn',
  'entityRemove',
  'itemPickup',
] as const;

/** What one extension's default export is given. */
export function createApi(context: Context): Tickstone {
  const { workspace, scope, definedEvents } = context;
  return {
    ...eventApi<Events>(scope, builtInEvents(context), definedEvents),
    ...commandApi(context),
    world: new ScriptWorld(workspace, workspace.world.levels[0]),
    action: (id, definition) => defineAction(context, id, definition),
    block: (id, definition) => defineBlock(context, id, definition as never) as never,
    storage: (id: string, definition?: object) => defineStorage<never>(context, id, definition),
    nbt: numberTypes,
    notify: (text) => workspace.notify('info', String(text)),
  };
}

function builtInEvents(context: Context): Record<keyof Events, AnyListenable> {
  const { workspace, scope, projectEvents } = context;
  const { world } = workspace;

  const withWorld: Invoker = (listener, event) => {
    const { dimension } = event as { dimension?: string };
    const level = dimension ? world.level(dimension) : world.levels[0];
    world.attempt(() =>
      scope.call(() => lendWorld(workspace, level, (lent) => listener(event, lent as never))),
    );
  };
  const listed = (id: string, event: AnyListenable): [string, AnyListenable] => [
    id,
    {
      ...event,
      on: (listener, options) => context.provide({ kind: 'listener', id }, () => event.on(listener, options)),
    },
  ];

  const outside = { ...projectEvents, scheduleMissed: world.events.scheduleMissed };
  return Object.fromEntries([
    ...IN_THE_WORLD.map((id) => listed(id, listenable(scope, world.events[id], withWorld))),
    ...Object.entries(outside).map(([id, channel]) => listed(id, listenable(scope, channel))),
  ]) as Record<keyof Events, AnyListenable>;
}
