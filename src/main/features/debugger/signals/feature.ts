import { MAX_NAME_LENGTH } from '#shared/api/debugging/fields.ts';
import {
  BLOCK_NAME,
  ENTITY_PROPERTIES,
  probeSchema,
  SIGNAL,
  type signalRequests,
  type Waveform,
} from '#shared/api/debugging/signals.ts';
import { MAX_TICK } from '#shared/api/define.ts';
import { suggesting, word } from '#shared/commands/arguments.ts';
import { pathText } from '#shared/commands/path-argument.ts';
import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { short, wordPos } from '#shared/wording.ts';
import type { Level } from '../../../engine/world/level.ts';
import { blockOf } from '../../../game/entities/hitbox.ts';
import { position } from '../../../project/console/arguments.ts';
import { command } from '../../../project/console/source.ts';
import type { Feature } from '../../../project/feature.ts';
import type { Scan } from '../../../project/scans.ts';
import { label, serial, ticks } from '../arguments.ts';
import type { Debugger } from '../debugger.ts';
import { entityIdOf } from '../entity-names.ts';
import { KeptList } from '../kept-list.ts';
import { scanSegments } from '../past/past.ts';
import { segmentsOf, spanOfTicks } from '../past/segments.ts';
import type { TickWindow } from '../past/time-points.ts';
import { exportText, formatFor, type ExportTarget } from '../text-export.ts';
import { writeCsv, writeVcd } from './formats.ts';
import { tapOf, waveformOf } from './waveform.ts';

const MAX_PROBES = 64;
const FORMATS = { '.vcd': writeVcd, '.csv': writeCsv };
const EVERYTHING: TickWindow = { from: 0, to: MAX_TICK, resolution: 0 };

export function signalsFeature({ workspace, past }: Debugger): Feature<typeof signalRequests> {
  const { world } = workspace;
  const probes = new KeptList(workspace, { noun: 'probe', schema: probeSchema, limit: MAX_PROBES });

  function add(level: Level, pos: Pos, property = SIGNAL, name?: string): number {
    const here = world.states.get(level.get(...pos));
    // A different block may stand here at other ticks, so any block's property is accepted.
    const isKnown =
      [SIGNAL, BLOCK_NAME, ...Object.keys(here.properties)].includes(property) ||
      world.catalog.all().some(({ properties }) => Object.hasOwn(properties, property));
    if (!isKnown) {
      const choices = [SIGNAL, BLOCK_NAME, ...Object.keys(here.properties)].join(', ');
      throw new UserError(
        `No block has the property "${property}". For ${short(here.name)}, choose from: ${choices}.`,
      );
    }
    name ??= `${short(here.name)} ${wordPos(pos)}${property === SIGNAL ? '' : ` ${property}`}`;
    return probes.add({ dimension: level.id, pos, property, name });
  }

  function addScore(holder: string, objective: string, name?: string): number {
    // The objective is not checked, since it may exist only at other ticks.
    return probes.add({
      holder,
      objective,
      name: name ?? `${holder} ${objective}`.slice(0, MAX_NAME_LENGTH),
    });
  }

  function addEntity(id: string, property = 'speed'): number {
    const entity = past.entities.index.byId.get(id);
    if (!entity) throw new UserError(`There is no entity ${id} in a loaded chunk`);
    const name = `${short(entity.type.id)} ${id} ${property}`;
    return probes.add({ dimension: entity.level.id, pos: blockOf(entity), property, name, entity: id });
  }

  function* read(window: TickWindow): Scan<Waveform[]> {
    // Batch by batch, so that each is read from disk once, however many probes there are.
    const traces = probes.items.map((probe) => tapOf(past, probe).trace);
    const segments = segmentsOf(past.recording);
    yield* scanSegments(segments.slice(...spanOfTicks(segments, window.from, window.to)), (segment) => {
      if (segment.sealed) for (const trace of traces) trace.of(segment);
    });
    const waveforms: Waveform[] = [];
    for (const probe of probes.items) waveforms.push(yield* waveformOf(past, probe, window));
    return waveforms;
  }

  function exportSignals(target: ExportTarget): number {
    const format = formatFor(target.path, FORMATS);
    if (probes.items.length === 0) throw new UserError('There are no probes to export. Add one first.');
    workspace.jobs.describe('Exporting signals');
    const waveforms = past.readNow(read(EVERYTHING));
    const { recording, playhead } = workspace.history;
    exportText(workspace, target, (write) =>
      format({ waveforms, firstTick: recording.firstTick, lastTick: playhead.endTick }, write),
    );
    return waveforms.reduce((count, { edges }) => count + edges.length, 0);
  }

  const probe = command('probe').requires('console');
  const adding = probe
    .literal('add')
    .argument('pos', position)
    .optional(
      'property',
      suggesting(word, () => [SIGNAL, BLOCK_NAME, 'power', 'powered', 'lit', 'extended']),
    );
  const { scores, objectives } = workspace.game.scoreboard;
  const addingScore = probe
    .literal('add')
    .literal('score')
    .argument(
      'holder',
      suggesting(word, () => scores.holders()),
    )
    .argument(
      'objective',
      suggesting(word, () => objectives.keys()),
    );
  return {
    commands: [
      adding.runs(
        "Pins a block's signal, or one property, to the waveforms",
        ({ pos, property }, { level }) => add(level, pos, property),
      ),
      adding
        .literal('as')
        .argument('name', label)
        .runs('Pins a block under a name', ({ pos, property, name }, { level }) =>
          add(level, pos, property, name),
        ),
      addingScore.runs('Pins a score to the waveforms', ({ holder, objective }) =>
        addScore(holder, objective),
      ),
      addingScore
        .literal('as')
        .argument('name', label)
        .runs('Pins a score under a name', ({ holder, objective, name }) =>
          addScore(holder, objective, name),
        ),
      probe
        .literal('add')
        .literal('entity')
        .argument('id', word)
        .optionalChoice('property', ENTITY_PROPERTIES)
        .runs("Pins an entity's speed, or a part of its position or velocity", ({ id, property }) =>
          addEntity(entityIdOf(past.entities, id), property),
        ),
      probe.literal('list').runs('Lists the probes', () => probes.items),
      probe
        .literal('read')
        .argument('id', serial)
        .optional('from', ticks)
        .optional('to', ticks)
        .runs("Gives a probe's value now, and its edges", ({ id, from = 0, to = MAX_TICK }) => {
          const waveform = past.readNow(waveformOf(past, probes.get(id), { from, to, resolution: 0 }));
          return { ...waveform, edges: waveform.edges.values() };
        }),
      probe
        .literal('name')
        .argument('id', serial)
        .argument('name', label)
        .runs('Renames a probe', ({ id, name }) => probes.change(id, { name })),
      probe
        .literal('remove')
        .argument('id', serial)
        .runs('Removes a probe', ({ id }) => probes.remove(id)),
      probe.literal('clear').runs('Removes every probe', () => probes.clear()),
      probe
        .literal('export')
        .argument('path', pathText)
        .optionalChoice('force', ['force'])
        .runs('Writes the waveforms to a .vcd or .csv file', ({ path, force }) =>
          exportSignals({ path, force: force !== undefined }),
        ),
    ],

    requests: {
      'signals.probes': () => [...probes.items],
      'signals.read': (window) => past.readInSlices(() => read(window)),
      'signals.add': ({ dimension, pos, property, name }) => add(world.level(dimension), pos, property, name),
      'signals.addScore': ({ holder, objective }) => addScore(holder, objective),
      'signals.rename': ({ id, name }) => probes.change(id, { name }),
      'signals.remove': ({ id }) => probes.remove(id),
      'signals.export': exportSignals,
    },
  };
}
