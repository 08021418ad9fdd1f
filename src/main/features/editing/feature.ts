import type { editingRequests } from '#shared/api/editing.ts';
import type { Clip } from '#shared/clip.ts';
import { copyRegion } from '../../engine/edits/copy.ts';
import { withContext } from '../../formats/faults.ts';
import { parseNbtFile } from '../../formats/nbt/nbt-file.ts';
import { readSchematic, schematicOf } from '../../formats/schematics/read-schematic.ts';
import { ENTITY_TABLES } from '../../game/entities/table/entity-rows.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { biomeCommands, biomeOperations } from './biomes.ts';
import { copyOperations, oneBlockOperations, shapeOperations } from './block-operations.ts';
import { Clipboard } from './clipboard.ts';
import { adaptClip, StoredClips, viewOf } from './clips.ts';
import { blockCommands } from './commands/blocks.ts';
import { clipboardCommands } from './commands/clipboard.ts';
import { entityCommands } from './commands/entities.ts';
import { selectionCommands } from './commands/selection.ts';
import { shapeCommands } from './commands/shapes.ts';
import { terrainCommands } from './commands/terrain.ts';
import { entityOperations } from './entity-operations.ts';
import { worldQueries } from './queries.ts';
import { ClientSelections } from './selections.ts';
import { worldNameCommand, worldNameOperations } from './world-settings.ts';

/** Changing blocks and entities, the selection and the clipboard. */
export function editingFeature(workspace: Workspace): Feature<typeof editingRequests> {
  const { world } = workspace;
  const clips = new StoredClips(workspace.file.attachments);
  const clipboard = new Clipboard(workspace);
  const selections = new ClientSelections(workspace);
  const read = (path: string): Clip => adaptClip(readSchematic(workspace.locate(path)), world);
  const attach = (clip: Clip): string => clips.add(clip);
  workspace.committed.add(({ rows }) => {
    if (ENTITY_TABLES.some((name) => rows.has(name))) workspace.touch('entities');
  });

  return {
    operations: {
      ...oneBlockOperations,
      ...shapeOperations,
      ...copyOperations(clips, workspace.game),
      ...entityOperations,
      ...biomeOperations(workspace.game),
      ...worldNameOperations(workspace.game),
    },

    commands: [
      ...blockCommands,
      ...biomeCommands(workspace.game),
      ...shapeCommands(selections),
      ...terrainCommands,
      ...selectionCommands(selections),
      ...clipboardCommands({ selections, clipboard, read, attach }),
      ...entityCommands,
      worldNameCommand,
    ],

    requests: {
      ...worldQueries(workspace.game),
      'selection.get': (_, client) => selections.get(client.id) ?? null,
      'selection.set': (selection, client) => selections.adopt(client.id, selection),

      'clipboard.view'() {
        const clip = clipboard.takeShared();
        return clip ? viewOf(clip) : null;
      },
      'clipboard.copy': ({ dimension, region }) => clipboard.put(copyRegion(world.level(dimension), region)),
      'clipboard.cut'({ dimension, region, updates }) {
        const level = world.level(dimension);
        const clip = copyRegion(level, region);
        workspace.input(level, { kind: 'delete', region, updates });
        return clipboard.put(clip);
      },
      'clipboard.load': ({ path }) => clipboard.put(read(path)),
      'clipboard.upload'({ name, base64 }) {
        const { clip } = withContext(`Cannot read ${name}`, () =>
          schematicOf(parseNbtFile(Buffer.from(base64, 'base64')).root),
        );
        return clipboard.put(adaptClip(clip, world));
      },
      'clipboard.turn': ({ turn }) => clipboard.turn(turn),
      'clipboard.attach': () => attach(clipboard.clip),
      'clipboard.paste': ({ dimension, paste }) =>
        workspace.input(world.level(dimension), { ...paste, clip: attach(clipboard.clip) }),
    },
  };
}
