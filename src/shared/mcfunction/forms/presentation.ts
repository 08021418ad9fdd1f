// What players see and hear.
import { exactVec3, HERE, vec3 } from '../arguments/coordinates.ts';
import { id, sound } from '../arguments/ids.ts';
import { dialog } from '../arguments/nbt.ts';
import { particle } from '../arguments/particle.ts';
import { float, integer, restOfLine, time } from '../arguments/primitives.ts';
import type { Message } from '../arguments/selector-types.ts';
import { message, player, players, SELF } from '../arguments/selector.ts';
import { after, changed, choice, map, none, oneOf, optional, seq, since } from '../syntax.ts';
import { text } from '../text/parse.ts';

const category = oneOf(
  choice('master', 'music', 'record', 'weather', 'block', 'hostile', 'neutral', 'player', 'ambient', 'voice'),
  since('1.21.6', choice('ui')),
);

const playback = {
  pos: optional(vec3, HERE),
  volume: optional(float(0), 1),
  pitch: optional(float(0, 2), 1),
  minVolume: optional(float(0, 1), 0),
};
const ticks = changed('1.19.4', integer(0), time());

export const PRESENTATION_FORMS = {
  say: seq('say', { message }),
  me: seq('me', {
    message: changed(
      '1.19',
      map(restOfLine, (action): Message => [action]),
      message,
    ),
  }),
  msg: seq('msg', { targets: players, message }),
  teammsg: since('1.14', seq('teammsg', { message })),
  tellraw: seq('tellraw', { targets: players, text }),
  title: seq('title', { targets: players, place: choice('title', 'subtitle', 'actionbar'), text }),
  'title.clear': seq('title', { targets: players, action: choice('clear', 'reset') }),
  'title.times': seq('title', { targets: players }, 'times', { fadeIn: ticks, stay: ticks, fadeOut: ticks }),
  playsound: changed(
    '1.20.5',
    seq('playsound', { sound, category, targets: players }, playback),
    seq(
      'playsound',
      { sound, category: optional(category, 'master'), targets: optional(players, SELF) },
      playback,
    ),
  ),
  stopsound: oneOf(
    seq('stopsound', { targets: players, category: optional(category), sound: optional(sound) }),
    seq('stopsound', { targets: players, category: after('*', none), sound }),
  ),
  particle: seq('particle', {
    particle,
    pos: optional(vec3, HERE),
    spread: optional(seq({ delta: exactVec3, speed: float(0), count: integer(0) })),
    mode: optional(choice('normal', 'force'), 'normal'),
    viewers: optional(players),
  }),
  posteffect: since(
    '26.3',
    seq('posteffect', { action: choice('add', 'remove'), targets: players, effect: id }),
  ),
  'posteffect.clear': since('26.3', seq('posteffect clear', { targets: players })),
  'posteffect.list': since('26.3', seq('posteffect list', { target: player })),
  'dialog.show': since('1.21.6', seq('dialog show', { targets: players, dialog })),
  'dialog.clear': since('1.21.6', seq('dialog clear', { targets: players })),
};
