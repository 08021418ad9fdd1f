import type { Skin } from '../skins/skin.ts';
import { creatureOf } from './creatures.ts';

const HAIR = '4a3020';

/** A creature's head, which a head that is a block has too. `name` has no namespace. */
export function headSkin(name: string, skin = creatureOf(name).colours[0]): Skin {
  const side = `sand ${skin}`;
  const eyes = creatureOf(name).colours[3];
  if (name === 'player' || name === 'mannequin')
    return {
      side: `${side} + cap ${HAIR}`,
      top: `sand ${HAIR}`,
      bottom: side,
      front: `${side} + portrait ${eyes} ${HAIR}`,
    };
  const face =
    name === 'creeper'
      ? 'scowl'
      : /skeleton$|^(stray|bogged|parched|wither(_skull)?)$/.test(name)
        ? 'sockets'
        : 'gaze';
  return { side, front: `${side} + ${face} ${eyes}` };
}
