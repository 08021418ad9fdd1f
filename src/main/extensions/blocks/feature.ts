import type { Field } from 'tickstone';
import type { fieldRequests } from '#shared/api/fields.ts';
import { restOfLine, suggesting, word } from '#shared/commands/arguments.ts';
import { catching, UserError } from '#shared/errors.ts';
import { asJson } from '#shared/fields.ts';
import { openChunk } from '../../engine/edits/guards.ts';
import { position } from '../../project/console/arguments.ts';
import { command } from '../../project/console/source.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import type { BlockTypes } from './block-types.ts';

export function fieldsFeature({ world }: Workspace, blocks: BlockTypes): Feature<typeof fieldRequests> {
  const fieldName = suggesting(word, () => [...blocks.values()].flatMap(({ fields }) => Object.keys(fields)));
  const atBlock = command('fields').argument('pos', position);

  return {
    commands: [
      atBlock.runs("Gives the fields of an extension's block", ({ pos }, { level }) =>
        asJson(blocks.require(level, pos).read(level.at(...pos))),
      ),
      atBlock
        .literal('set')
        .argument('field', fieldName)
        .argument('value', restOfLine)
        .runs(
          'Changes one of them. The value is JSON, or a bare word.',
          ({ pos, field, value }, { level, perform }) =>
            perform(level, {
              kind: 'setFields',
              pos,
              block: blocks.require(level, pos).id,
              values: { [field]: parseValue(value, blocks.require(level, pos).fields[field]) },
            }),
        ),
    ],

    operations: {
      setFields: {
        run(level, { pos, block, values }) {
          const type = blocks.require(level, pos);
          if (type.id !== block) throw new UserError(`The block at ${pos.join(' ')} is no longer ${block}`);
          world.events.permitEdit('place', level, { min: pos, max: pos });
          openChunk(level, pos[0] >> 4, pos[2] >> 4);
          return Number(type.write(level.at(...pos), values));
        },
        describe: ({ pos, block, values }) =>
          `Set ${Object.keys(values).join(', ')} of ${block} at ${pos.join(' ')}`,
      },
    },

    requests: {
      'fields.get'({ dimension, pos }) {
        const level = world.level(dimension);
        const type = blocks.at(level, pos);
        return type
          ? {
              block: type.id,
              label: type.label,
              fields: type.fields,
              values: asJson(type.read(level.at(...pos))),
            }
          : null;
      },
    },
  };
}

/** A long keeps its digits, which a number would round. */
function parseValue(text: string, field: Field | undefined): string {
  if (field?.type === 'long' && /^-?\d+L?$/i.test(text)) return text.replace(/L$/i, '');
  return catching(
    () => JSON.parse(text),
    () => text,
  );
}
