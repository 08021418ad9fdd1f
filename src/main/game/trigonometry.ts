// The game's own sines and arc tangents, which are coarse. Packs depend on their rounding, and a host's functions may
// differ from machine to machine, so the tables are summed from series.

const { abs, fround, PI, round, sqrt } = Math;

const TABLE_SIZE = 65_536;
const QUARTER = TABLE_SIZE / 4;
const STEPS_PER_RADIAN = TABLE_SIZE / (2 * PI);

export const RADIANS_PER_DEGREE = fround(PI / 180);
export const DEGREES_PER_RADIAN = 180 / fround(PI);

let sines: Float32Array | undefined;

/** Of an angle in radians. */
export function sin(angle: number): number {
  return sineAt(fround(angle * fround(STEPS_PER_RADIAN)));
}

export function cos(angle: number): number {
  return sineAt(fround(fround(angle * fround(STEPS_PER_RADIAN)) + QUARTER));
}

/** Estimates the sine of the angle, looks up the nearest of 256 known ones, and corrects for what is left. */
export function atan2(y: number, x: number): number {
  const scale = roughInverseRoot(x * x + y * y);
  const steep = abs(y) > abs(x);
  const [near, far] = steep ? [abs(x) * scale, abs(y) * scale] : [abs(y) * scale, abs(x) * scale];
  const known = round(near * 256) / 256;
  const rest = near * sqrt(1 - known * known) - far * known;
  let angle = arcSine(known) + ((6 + rest * rest) * rest) / 6;
  if (steep) angle = PI / 2 - angle;
  if (x < 0) angle = PI - angle;
  return y < 0 ? -angle : angle;
}

/** To the range from -180 up to 180, as a float. */
export function wrapDegrees(angle: number): number {
  const turned = fround(angle) % 360;
  return fround(turned >= 180 ? turned - 360 : turned < -180 ? turned + 360 : turned);
}

/** The length of a vector. `Math.hypot` may round differently from machine to machine. */
export const magnitude = (parts: readonly number[]): number =>
  Math.sqrt(parts.reduce((sum, part) => sum + part * part, 0));

function sineAt(step: number): number {
  sines ??= Float32Array.from({ length: TABLE_SIZE }, (_, index) => tableEntry(index));
  return sines[step & (TABLE_SIZE - 1)];
}

function tableEntry(index: number): number {
  const half = 2 * QUARTER;
  // A double's π falls short of the true one by this much, and the game's table shows it.
  if (index === half) return 1.2246467991473532e-16;
  if (index > half) return -tableEntry(index - half);
  const angle = (Math.min(index, half - index) * PI) / half;
  let [sum, term] = [angle, angle];
  for (let power = 3; power < 25; power += 2) sum += term *= (-angle * angle) / (power * (power - 1));
  return sum;
}

/** For sines of up to 45°. */
function arcSine(sine: number): number {
  let [sum, term] = [sine, sine];
  for (let power = 3; term > 1e-18; power += 2) {
    term *= (sine * sine * (power - 2)) / (power - 1);
    sum += term / power;
  }
  return sum;
}

const bits = new DataView(new ArrayBuffer(8));

/** The well-known estimate from a double's bits, with one step of Newton's method. */
function roughInverseRoot(value: number): number {
  bits.setFloat64(0, value);
  bits.setBigInt64(0, 0x5fe6eb50c7b537aan - (bits.getBigInt64(0) >> 1n));
  const guess = bits.getFloat64(0);
  return guess * (1.5 - 0.5 * value * guess * guess);
}
