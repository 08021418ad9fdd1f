// The outlines of items, in the marks of `Sheet.stamp`. One that ends in `|` is the left half of a symmetrical one.
import { SIDE, tone, type Pattern, type Sheet } from '../sheet.ts';

const HANDLE = '.....bB...... ....bB....... ...bB........ ..bB......... .bB.......... bB...........';

const SPRITES = {
  sword:
    '..........aaa .........aaaA ........aaaAA .......aaaAA. ......aaaAA.. .AA..aaaAA... .AAAaaaAA.... ..AAaaAA..... ...AAAA...... ..bBAAA...... .bB..AAA..... AB....AA..... AA...........',
  pickaxe: `...aaaaaa.... ..aAAAAaaabB. ........aaaA. ........baaA. .......bB.aaA ......bB...aA .....bB....aA ....bB.....aA ...bB......aA ..bB.......A. .bB.......... bB...........`,
  axe: `.......aa.... ......aaaa... .....aaaaAbB. .....aaaAaA.. ......AAbAAA. .......bB.AA. ......bB..... ${HANDLE}`,
  shovel: `.........aaa. ........aaaaA .......aaaaaA ........aaaAA .......bBAAA. ......bB..A.. ${HANDLE}`,
  hoe: `.....aaaa.... ......AAaabB. .........aA.. ........bB... .......bB.... ......bB..... ${HANDLE}`,
  spear: `..........aaa ........aaaaA ........aaaA. ........bAAA. .......bB.... ......bB..... ${HANDLE}`,
  trident: `........a..a. .......a..a.. ......a..a..a ......aaa..a. .......aa.a.. ......bBaa... ${HANDLE}`,
  mace: `........aaa.. ......aaaaaa. ......aaaaaAA ......aaaaAAA .......aaAAA. ......bBAAAA. ${HANDLE}`,
  rod: '..........aa .........aaA ........aaA. .......aaA.. ......aaA... .....aaA.... ....aaA..... ...aaA...... ..aaA....... .aaA........ aaA......... aA..........',
  bone: '.........aa. .........aaa ........aaAA .......aaA.. ......aaA... .....aaA.... ....aaA..... ...aaA...... aaaaA....... aaaA........ .aAA........',
  arrow:
    '.........aaa ........aaaA .........bAA ........b.A. .......b.... ......b..... .....b...... ..c.b....... .ccb........ ccbcc....... .bcc........ ..c.........',
  bow: '.......aaaaa .....aaAA..b ...aaA....b. ..aA.....b.. ..aA....b... .aA....b.... .aA...b..... aA...b...... aA..b....... a..b........ a.b......... ab..........',
  crossbow: '.....c ...aac .aaAAc aaA..c ab...c ..b..c ...bbc .....c .....c .....C ....CC|',
  line: '.........bb. ........bB.c .......bB..c ......bB...c .....bB....c ....bB.....c ...bB......c ..bB......aa .bB.......aa bB........aA ..........A.',
  shears: '.a... .aa.. .aaa. ..aa. ..aaa ...aa ...Aa .bbb. bb.b. b..b. bbbb.|',
  striker:
    '.aaaa....... aaAAaa...... aA..A....... aA.......... aA.....bb... aaa...bbbb.. .AA..bbbbbB. .....bbbbBBB ......bbBBB.',
  shield: 'bbbbb baaaa baaaa baaaa baaab baaab baaaa baaaa .baaa ..baa ...bb|',
  helmet: '..aaa .aaaa aaaaa aaaaa aaAAA aaA.. aaA.. aA...|',
  chestplate: 'aaaa.. aaaaA. aaaaaA aaaaaa AAaaaa ..aaaa ..aaaa ..aaaa ..aaaa ..Aaaa ...AAA|',
  leggings: 'AAAAA aaaaa aaaaa aaaaA aaaA. aaaA. aaaA. aaaA. aaaA. aaaA. AAAA.|',
  boots: '..aaa. ..aaA. ..aaA. ..aaA. ..aaA. .aaaA. aaaaA. AAAA..|',
  wings: '...aaA ..aaaA .aaaaA .aaaA. aaaaA. aaaaA. aaaA.. aaaA.. aaA... aaA... .A....|',
  saddle:
    'aa........a. aaa......aaa aaaaaaaaaaaA .aaaaaaaaaA. ..AAaaaaAA.. ....AbAA.... .....b...... ....bbb..... ....b.b..... ....bbb.....',
  ingot:
    '.......aaa... ....aaaaaaa.. .aaaaaaaaaaa. aaaaaaaaaaAAA aAaaaaaAAAAAA aAAaAAAAAAAA. .AAAAAAAA.... ..AAAA.......',
  nugget: '.aaa.. aaaaa. aaaaaA aaaaAA .aaAA. ..AA..',
  lump: '....aaa.... ..aaaaaaa.. .aaaabaaaA. aaaaaaaaaAA aabaaaaaAAA aaaaaabaAA. aaaaaaAAAA. .aaAAAAAA.. ..AAAAA....',
  gem: '..aaa .aabb aabaa aaaaa AaaaA .AaaA ..Aaa ...Aa ....A|',
  shard: '.......aaa .....aabaA ....aabaaA ...aabaaA. ..aabaaAA. .aabaaAA.. .aaaaAA... aaaAAA.... aAAA......',
  dust: '.....a ....aa ...aab ..abaa .aaaaa aaaaba AAaaaa ..AAAA|',
  seeds: '....aa.... ....aA..aa aa......aA aA..aa.... ....aA.... .aa....aa. .aA....aA. ....aa.... ....aA....',
  ball: '...aa .aaaa .aaaa aaaab aaabb aaabb aaaab .Aaaa .AAaa ...AA|',
  egg: '....aa.... ...aaaa... ..abaaaa.. .aaaaabaa. .aaaaabaA. aabbaaaaaA aabbaaaaAA aaaaaabaAA aaaaabbAAA .abaaaAAA. ..AAAAAA..',
  drop: '...a ...a ..aa ..aa .aaa aaaa aaaa Aaaa .AAA|',
  star: '.....a .....a ....aa ...aaa ..aaab aaaabb ..aaab ...aaa ....aa .....a .....a|',
  fruit:
    '.....bb... .....b.... .aaabbaaa. aaaaaaaaaA aaaaaaaaaA aaaaaaaaAA aaaaaaaaAA .aaaaaaAA. .aaaaAAAA. ..AA..AA..',
  berries:
    '....bbb... ...bb.bb.. ..b..b..b. .aa..b.aa. aaaA.baaaA aaAA.baaAA .AA.aa.AA. ...aaaA... ...aaAA... ....AA....',
  root: '........b.b ........bb. ......aabbb .....aaaA.. ....aaaaA.. ...aaaaA... ..aaaAA.... .aaaAA..... .aAA....... aA.........',
  sheaf: '.a..a .aa.a a.aaa aaaaa .aaaa ..aaa ...bb ...aa ..aaa .aA.A .A..A|',
  loaf: '.......aaaa. .....aabaaaA ...aabaabaAA ..aaaabaaAA. .abaaaaAAA.. aaabaAAAA... aaaAAAA..... .AAAA.......',
  slice:
    '.........ab ........aab .......aaab .....aaaaab ....aacaaab ..aaaaaaab. aaacaaaabb. baaaaabbb.. .bbbbbb....',
  meat: '.....aaaa.. ...aaaaaaa. ..aaabbaaaA .aaaaaabaaA aaabaaaaaAA aaaabaaaAA. aaaaaaAAA.. .aaAAAA.... ..AAA......',
  drumstick:
    '.....aaaa. ....aaaaaA ...aaaaaaA ...aaaaaAA ...aaaaAAA ...aaAAAA. ..bbAAA... bbb....... bbb....... .b........',
  fish: '....bbb...... ..aaaaaa...bb .aaaaaaaa.bbb aacaaaaaaabb. aaaaaaaaAAbb. .AAAAAAAA.bbb ..AAAAAA...bb .....bb......',
  bowl: '..bbbb .baaaa baaaaa bbaaaa bbbbbb .Bbbbb ..Bbbb ....BB|',
  bucket: '..bbbb .baaaa baaaaa bbaaaa bbbbbb bbbbbb .bbbbb .Bbbbb .Bbbbb ..Bbbb ...BBB|',
  bottle: '....c ...bb ....b ....b ...bb ..bbb .baaa baaaa baaaa bAaaa .bAAA ..bbb|',
  book: '.Aaaaaaaaa .Aaaaaaaaa .Aaabbbbaa .Aaaaaaaaa .Aaaabbaaa .Aaaaaaaaa .Aaaaaaaaa .Aaaaaaaaa .AAAAAAAAA .Acccccccc .AAAAAAAAA',
  sheet:
    'aaaaaaaaaa aaaaaaaaaa aabbabbbaa aaaaaaaaaa aabbbbabaa aaaaaaaaaa aababbbbaa aaaaaaaaaa aabbbaaaaA aaaaaaaaAA AAAAAAAAA.',
  plaque: 'aaaaaa aAAAAA aAbbbb aAbbbb aAbbbc aAbbcc aAbbcc aAbccc aAbbbb aAbbbb aAAAAA aaaaaa|',
  hide: 'aa...a aaaaaa .aaaaa ..aaaa ..aaaa ..aaaa ..aaaa .aaaaa aaAAaa AA..AA|',
  feather:
    '.......aaaa .....aaaaba ....aaaabaA ...aaaabaA. ..aaaabaAA. ..aaabaAA.. ..aabAAA... ..abAA..... ..b........ .b......... b..........',
  coil: '..aaaaa.... .a.....a... a..aaa..a.. a.a...a.a.. a.a..a..a.. a..a...a... .a..aaa...a ..a......a. ...aaaaaa..',
  dial: '...aaaaa... .aabbbbbaa. .abbbbbcba. abbbbbcbbbA abbbbccbbbA abbbCCbbbbA abbbCbbbbbA .abbbbbbbA. .AAbbbbbAA. ...AAAAA...',
  disc: '....aa ..aaaa .aaAAA .aAaaa aaAabb aaAab. aaAab. aaAabb .aAaaa .aaAAA ..aaaa ....aa|',
  key: '.aaaaa. aabbbaa aabbbaA .aaaAA. ..aA... ..aA... ..aA... ..aaaa. ..aA... ..aaaa. ..AA...',
  tag: '..........b. .......aab.b ......aaaab. .....aaaaaA. ....aaaaaA.. ...aaaaaA... ..aaaaaA.... .aaaaaA..... ..aaaA...... ...aA.......',
  horn: 'aa.......... aA.......aab aaA.....aaab aaaaaaaaaaab .aaaaaaaaaab ..AAaaaaaAAb ....AAAAAA..',
  pouch: '..aaa ...aa ...bb ..aaa .aaaa aaaaa aaaaa Aaaaa .AAAA|',
  rocket: '...b ..bb .bbb bbbb ..aa ..cc ..aa ..cc ..aa ...A ...A ...A|',
  idol: '...aa ..aaa ..aba ..aaa ...AA aaaaa .Aaaa ...aa ...aa ...aa ....A|',
  stand: '....a ....a aaaaa ...A. ...A. ..aaa ...a. ...a. ...a. ...a. bbbbb|',
  cart: '...bbb ...bbb aaaaaa aAAAAA aaaaaa .aaaaa .aaaaa .AAAAA ..cc.. ..cc..|',
  boat: '.....bb .....bb a....bb aaAAAAA aaaaaaa .AAAAAA .aaaaaa ...AAAA|',
};

export type Sprite = keyof typeof SPRITES;

/** Darkens the clear pixels beside painted ones, so that an item stands out on any ground. */
function outline(sheet: Sheet, colour: number): void {
  const alphas = sheet.pixels.filter((_, at) => at % 4 === 3);
  const painted = (x: number, y: number): boolean => x >= 0 && x < SIDE && alphas[y * SIDE + x] > 0;
  sheet.fill(
    (x, y) =>
      !painted(x, y) &&
      (painted(x - 1, y) || painted(x + 1, y) || painted(x, y - 1) || painted(x, y + 1)) &&
      tone(colour, 0.36),
  );
}

function patternOf(sprite: string): Pattern {
  const halves = sprite.replace('|', '').split(' ');
  const rows = sprite.endsWith('|') ? halves.map((half) => half + [...half].reverse().join('')) : halves;
  return (sheet, main, second = tone(main, 1.3), third = second) => {
    sheet.stamp((SIDE - rows[0].length) >> 1, (SIDE - rows.length) >> 1, rows.join(' '), main, second, third);
    sheet.shade((x, y) => 1.14 - 0.009 * (x + y));
    outline(sheet, main);
  };
}

/** `item:sword 55e4dc 8a6a3a` is a diamond sword. */
export const ITEM_PATTERNS: Readonly<Record<string, Pattern>> = Object.fromEntries(
  Object.entries(SPRITES).map(([name, sprite]) => [`item:${name}`, patternOf(sprite)]),
);
