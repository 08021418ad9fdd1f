// Icons are drawn without WebGL, so they cost the 3D view nothing and outlast a lost context.
import { Box3, Euler, Vector3 } from 'three';
import type { Pos } from '#shared/geometry.ts';
import { Canvas } from './canvas.ts';
import type { Quad } from '../models/look.ts';
import type { Looks } from '../models/looks.ts';
import type { Appearance, ItemFinish, Picture } from '../models/model.ts';

/** From the north-east and above, since blocks face north unless they are turned. */
const VIEW = new Euler(Math.PI / 6, (-3 * Math.PI) / 4 - 0.001, 0, 'XYZ');
const HEAD_ON = new Euler();

/** The blocks that show a state at its most recognisable, and where each stands. */
function poseOf({ name, properties }: Appearance): [Appearance, Pos][] {
  const having = (changes: object): Appearance => ({ name, properties: { ...properties, ...changes } });
  const pair = (first: object, second: object, offset: Pos): [Appearance, Pos][] => [
    [having(first), [0, 0, 0]],
    [having(second), offset],
  ];
  if (/^(upper|lower)$/.test(properties.half)) return pair({ half: 'lower' }, { half: 'upper' }, [0, 1, 0]);
  if (name === 'minecraft:moving_piston') return [[{ name: 'minecraft:piston_head', properties }, [0, 0, 0]]];
  if (name.endsWith('_bed')) {
    return pair({ part: 'foot', facing: 'south' }, { part: 'head', facing: 'south' }, [0, 0, 1]);
  }
  const changes = POSES.find(([pattern]) => pattern.test(name))?.[1] ?? {};
  return [[having(changes), [0, 0, 0]]];
}

const POSES: readonly (readonly [RegExp, object])[] = [
  [/_(fence|pane|bars)$|:tripwire$/, { east: 'true', west: 'true' }],
  [/_wall$/, { east: 'low', west: 'low' }],
  [/_stairs$/, { facing: 'south' }],
  [/_button$|:lever$|:grindstone$/, { face: 'floor' }],
  [/:redstone_wire$/, { north: 'side', south: 'side', east: 'side', west: 'side', power: '9' }],
  [/:(vine|glow_lichen|sculk_vein|resin_clump)$/, { south: 'true' }],
  [/:(wheat|carrots|potatoes|melon_stem|pumpkin_stem)$/, { age: '7' }],
  [/:(beetroots|nether_wart|sweet_berry_bush)$/, { age: '3' }],
  [/:(observer|(sticky_)?piston)$/, { facing: 'north' }],
  [/(?<!wall|wall_hanging)_(sign|banner)$/, { rotation: '8' }],
];

interface Face {
  readonly quad: Quad;
  readonly corners: readonly Vector3[];
}

export function drawIcon(looks: Looks, state: Appearance): Picture {
  const faces = poseOf(state).flatMap(([each, offset]) => {
    const { quads, fluid } = looks.lookOf(each);
    return (quads.length > 0 ? quads : (fluid?.sides ?? [])).map((quad) => see(quad, VIEW, offset));
  });
  return draw(looks, faces);
}

/** `block` is the block of the same id, if there is one. */
export function drawItemIcon(
  looks: Looks,
  id: string,
  block: Appearance | undefined,
  finish?: ItemFinish,
): Picture {
  const look = looks.itemLook(id, block, finish);
  if (!look) return drawIcon(looks, block ?? { name: id, properties: {} });
  const faces = look.quads.map((quad) => see(quad, look.flat ? HEAD_ON : VIEW, [0, 0, 0]));
  return draw(looks, faces);
}

function draw(looks: Looks, faces: Face[]): Picture {
  faces.sort((a, b) => Number(a.quad.translucent) - Number(b.quad.translucent));

  function paint(frame: Box3): Canvas {
    const canvas = new Canvas(frame);
    for (const { quad, corners } of faces) canvas.paint(quad, corners, looks.textures.all[quad.layer]);
    return canvas;
  }
  const whole = paint(new Box3().setFromPoints(faces.flatMap(({ corners }) => corners)));
  // A flower is a small part of the planes that it is drawn on.
  return whole.sparse ? paint(whole.painted) : whole;
}

function see(quad: Quad, view: Euler, offset: Pos): Face {
  const corners = [0, 3, 6, 9].map((at) =>
    new Vector3()
      .fromArray(quad.corners, at)
      .add(new Vector3(...offset))
      .applyEuler(view),
  );
  return { quad, corners };
}
