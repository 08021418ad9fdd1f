// Arguments that several tables share.
import { enumeration } from '../arguments/primitives.ts';
import { GAME_MODES } from '../arguments/selector-types.ts';
import { changed, choice } from '../syntax.ts';

export const anchor = enumeration('anchor', ['feet', 'eyes']);
export const gameMode = changed('1.19.3', choice(...GAME_MODES), enumeration('game_mode', GAME_MODES));
export const hand = choice('mainhand', 'offhand');
