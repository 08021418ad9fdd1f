import { id, number, suggesting, word } from '#shared/commands/arguments.ts';
import { startCommand, type ArgumentType, type ConsoleCommand } from '#shared/commands/syntax.ts';
import { UserError } from '#shared/errors.ts';
import { MAX_COORDINATE, add, type Pos } from '#shared/geometry.ts';
import type { Editor } from '../client/editor.svelte.ts';
import type { PanelSpec } from '../panels/panel-spec.ts';
import { forwardOf } from '../viewport/camera/facing.ts';
import type { Viewport } from '../viewport/viewport-api.ts';

const coordinate = number({ min: -MAX_COORDINATE, max: MAX_COORDINATE });

/** How far above a standing player's position their eyes are. */
const EYE_HEIGHT = 1.62;

const point: ArgumentType<Pos> = {
  placeholder: 'X Y Z',
  parse(reader) {
    const next = (): number => {
      if (reader.peek() === ' ') reader.skip();
      return coordinate.parse(reader) as number;
    };
    return [next(), next(), next()];
  },
};

/** The console commands that move the camera and arrange the window. */
export function windowCommands(panelsOf: (dock: PanelSpec['dock']) => PanelSpec[]): ConsoleCommand<Editor>[] {
  const camera = startCommand<Editor>('camera');
  const view = startCommand<Editor>('view');
  const panels = (): string[] => [...panelsOf('side'), ...panelsOf('bottom')].map((panel) => panel.id);
  const dimensions = (editor: Editor): string[] => editor.project.dimensions.map((dimension) => dimension.id);
  const dimension = suggesting<string, Editor>(id, (_, editor) => dimensions(editor));

  return [
    camera.runs('Says where the camera is, or moves it', (_, editor) => ({ ...viewportOf(editor).camera })),
    camera.argument('to', point).runs('Moves the camera', ({ to }, editor) => {
      viewportOf(editor).place(to, add(to, viewportOf(editor).camera.forward));
    }),
    camera
      .argument('to', point)
      .literal('facing')
      .argument('target', point)
      .runs('Moves the camera and turns it on a point', ({ to, target }, editor) =>
        viewportOf(editor).place(to, target),
      ),
    camera
      .literal('in')
      .argument('dimension', dimension)
      .argument('feet', point)
      .argument('yaw', number())
      .argument('pitch', number({ min: -90, max: 90 }))
      .runs('Sees what a player there would, as does the line that F3+C copies', (args, editor) => {
        const eyes = add(args.feet, [0, EYE_HEIGHT, 0]);
        editor.dimension = oneOf(dimensions(editor), args.dimension, 'dimension');
        viewportOf(editor).place(eyes, add(eyes, forwardOf(args)));
      }),
    camera
      .literal('focus')
      .argument('target', point)
      .optional('distance', number({ min: 1, max: 1000 }))
      .runs('Looks at a block from nearby', ({ target, distance }, editor) =>
        viewportOf(editor).focus(target, distance),
      ),

    view
      .literal('dimension')
      .argument('dimension', dimension)
      .runs('Changes what the window shows', ({ dimension }, editor) => {
        editor.dimension = oneOf(dimensions(editor), dimension, 'dimension');
      }),
    view
      .literal('panel')
      .argument('panel', suggesting(word, panels))
      .runs('Brings a panel to the front', ({ panel }, editor) =>
        editor.showPanel(oneOf(panels(), panel, 'panel')),
      ),
    view
      .literal('theme')
      .choice('theme', ['dark', 'light', 'system'])
      .runs('Changes the colours', ({ theme }, editor) => editor.preferences.set('theme', theme)),
  ];
}

function viewportOf({ viewport }: Editor): Viewport {
  if (!viewport) throw new UserError('The 3D view is not running in this window');
  return viewport;
}

function oneOf(known: readonly string[], given: string, what: string): string {
  if (!known.includes(given))
    throw new UserError(`There is no ${what} ${given}. Choose from: ${known.join(', ')}.`);
  return given;
}
