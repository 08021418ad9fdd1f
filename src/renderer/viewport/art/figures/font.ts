// A dot-matrix font whose letters are as wide as the game's, so that lines wrap and panels fit as they do there.

/** After each character, its rows from the top: five dots to a digit in base 32. An eighth row descends. */
const GLYPHS = `Aehhhvhh Buhhuhhu Cehggghe Dsihhhis Evgguggv Fvgguggg Gehgnhhf Hhhhvhhh Is88888s J72222ic Khikokih
  Lggggggv Mhrllhhh Nhhpljhh Oehhhhhe Puhhuggg Qehhhlid Ruhhukih Sfgge11u Tv444444 Uhhhhhhe Vhhhhha4 Whhhllla
  Xhha4ahh Yhhha444 Zv1248gv a00e1fhf bggmphhu c00egghe d11djhhf e00ehvge f688u888 g00fhhf1e hggmphhh ig0ggggg
  j203111he kggikoki lgggggg8 m00qllll n00mphhh o00ehhhe p00uhhugg q00fhhf11 r00mpggg s00fge1u t88s8884 u00hhhjd
  v00hhha4 w00hhlla x00ha4ah y00hhhf1e z00v248v 0ehjlphe 14c4444e 2eh1248v 3v2421he 426aiv22 5vgu11he 668guhhe
  7v124888 8ehhehhe 9ehhf12c !ggggg0g "kk #aavavaa $4fke5u4 %op248j3 &cik8lid 'gg (48ggg84 )g84448g *0k8k
  +044v44 ,000000gg -000v .000000g /11248gg :00g000g ;00g000gg <248g842 =00v0v >g84248g ?eh12404 @ehnlnge
  [sgggggs \\gg84211 ]s44444s ^4ah _0000000v \`g8 {488g884 |gggggggg }g88488g ~008l2 ßcikihhm ¡g0ggggg ¿4048ghe`;

const ROWS = new Map(GLYPHS.split(/\s+/).map((entry) => [entry[0], entry.slice(1)]));

/** The two rows that go over a letter, by the combining mark. */
const ACCENTS: Readonly<Partial<Record<string, string>>> = {
  '\u0300': '84',
  '\u0301': '24',
  '\u0302': '4a',
  '\u0303': 'dm',
  '\u0308': 'a0',
  '\u030a': '40',
  '\u030c': 'a4',
};
const DOTLESS_I = '004444e';

export const GLYPH_DOTS = 5;

/** Rows of dots, the leftmost in the highest bit. The first two lie above a capital. */
export function dotsOf(character: string): number[] | undefined {
  const [letter, mark, more] = character.normalize('NFD');
  const [rows, accent] = [mark && letter === 'i' ? DOTLESS_I : ROWS.get(letter), ACCENTS[mark]];
  if (!rows || more || (mark && !accent)) return undefined;
  const lowered = accent && rows.startsWith('00');
  const all = lowered ? `0${accent}0${rows.slice(2)}` : (accent ?? '00') + rows;
  return [...all].map((digit) => parseInt(digit, 32));
}
