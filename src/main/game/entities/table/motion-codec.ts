// How a batch stores motion. An entity's first record in it is whole. After that each column that changes is stored as
// the best of a few guesses and its error in last places, which for steady movement is a byte or two.
// The guesses are part of the stored format: never change one.
import type { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { UserError } from '#shared/errors.ts';
import { FALLEN, MOTION_LENGTH, readMotion, sameMotion, VX, writeMotion, Y, Z, type Motion } from './rows.ts';

type MotionChange = readonly [before: Motion | undefined, after: Motion | undefined];

// A record starts with one of these, and above it which columns change.
const [FOLLOWS, WHOLE, APPEARS, GOES] = [0, 1, 2, 3];
const FORMS = 4;

const GUESSES = 6;
/** In place of a guess: the value is written out. */
const LITERAL = GUESSES;
const CHOICES = 8;
const MAX_ERROR = 2 ** 44;

/** Velocity comes first, since position is guessed from it, and the fall from that. */
const COLUMNS = [...Array.from({ length: FALLEN }, (_, at) => (at + VX) % FALLEN), FALLEN];

/** Zeros. The fractions make V8 store them as doubles, so that a copy is not converted when it is first written to. */
const NO_PAIRS = Array.from({ length: 4 * MOTION_LENGTH }, () => 0.5).fill(0);

function changedColumns(before: Motion, after: Motion): number {
  let changed = 0;
  for (let column = 0; column < before.length; column++)
    if (!Object.is(before[column], after[column])) changed |= 1 << column;
  return changed;
}

const bits = new DataView(new ArrayBuffer(16));

/** How many doubles lie between two of one sign. */
function placesBetween(from: number, to: number): number {
  bits.setFloat64(0, from);
  bits.setFloat64(8, to);
  return (bits.getUint32(8) - bits.getUint32(0)) * 2 ** 32 + (bits.getUint32(12) - bits.getUint32(4));
}

function stepped(from: number, places: number): number {
  bits.setFloat64(0, from);
  const low = bits.getUint32(4) + places;
  bits.setUint32(0, bits.getUint32(0) + Math.floor(low / 2 ** 32));
  bits.setUint32(4, low >>> 0);
  return bits.getFloat64(0);
}

/** For each column, the line through its last two pairs of input and output. Drag and gravity are such lines. */
class Trends {
  private readonly pairs = NO_PAIRS.slice();

  at(column: number, input: number): number {
    const { pairs } = this;
    const at = 4 * column;
    return (
      pairs[at + 1] + ((input - pairs[at]) * (pairs[at + 1] - pairs[at + 3])) / (pairs[at] - pairs[at + 2])
    );
  }

  lastOutput(column: number): number {
    return this.pairs[4 * column + 1];
  }

  add(column: number, input: number, output: number): void {
    const { pairs } = this;
    const at = 4 * column;
    if (input !== pairs[at]) {
      pairs[at + 2] = pairs[at];
      pairs[at + 3] = pairs[at + 1];
    }
    pairs[at] = input;
    pairs[at + 1] = output;
  }
}

/** What a batch has shown of one entity so far. */
class Track {
  readonly trends = new Trends();
  last: Motion | undefined = undefined;
}

/** The writer and the reader each keep one, and so make the same guesses. */
class Model {
  readonly tracks: Track[] = [];
  /** The last record's track. */
  place = -1;
  /** The result of `guess`. Returning a double could allocate, and storing it in a field does not. */
  guessed = NaN;
  private readonly anyEntity = new Trends();

  /** A position's step follows from its new velocity, and any other column from its own last value. */
  guess(choice: number, own: Trends, column: number, before: Motion, after: Motion): void {
    const isPosition = column <= Z;
    const input = isPosition ? after[column + VX] : before[column];
    let output = 0;
    if (choice === 0 && column === FALLEN) output = input - Math.fround(after[Y] - before[Y]);
    else if (choice <= 1) output = (choice === 0 ? own : this.anyEntity).at(column, input);
    else if (choice === 2) output = own.lastOutput(column);
    else if (choice === 3) output = input;
    else if (choice === 4) output = isPosition ? before[column + VX] : this.anyEntity.lastOutput(column);
    const guess = isPosition ? before[column] + output : output;
    // The bits of a NaN differ between machines.
    this.guessed = Number.isFinite(guess) ? guess : 0;
  }

  learn(own: Trends, column: number, before: Motion, after: Motion): void {
    const input = column <= Z ? after[column + VX] : before[column];
    const output = column <= Z ? after[column] - before[column] : after[column];
    own.add(column, input, output);
    this.anyEntity.add(column, input, output);
  }
}

export class MotionWriter {
  private readonly writer: ByteWriter;
  private readonly model = new Model();
  /** Each entity's track. */
  private readonly places: (number | undefined)[] = [];

  constructor(writer: ByteWriter) {
    this.writer = writer;
  }

  /** `entity` is any small number that tells it from the batch's others. */
  write(entity: number, before: Motion | undefined, after: Motion | undefined): void {
    const { writer, model } = this;
    const place = (this.places[entity] ??= model.tracks.push(new Track()) - 1);
    writer.int(place - model.place - 1);
    const track = model.tracks[(model.place = place)];
    if (before && after) this.writeChange(track, before, after);
    else {
      writer.uint(after ? APPEARS : GOES);
      writeMotion(writer, after ?? before ?? []);
    }
    track.last = after;
  }

  private writeChange({ last, trends }: Track, before: Motion, after: Motion): void {
    const form = sameMotion(last, before) ? FOLLOWS : WHOLE;
    const changed = changedColumns(before, after);
    this.writer.uint(changed * FORMS + form);
    if (form === WHOLE) writeMotion(this.writer, before);
    for (const column of COLUMNS)
      if (changed & (1 << column)) this.writeColumn(trends, column, before, after);
  }

  private writeColumn(trends: Trends, column: number, before: Motion, after: Motion): void {
    const { writer, model } = this;
    const value = after[column];
    let best = LITERAL;
    let least = MAX_ERROR;
    for (let choice = 0; choice < GUESSES && Math.abs(least) > 7; choice++) {
      model.guess(choice, trends, column, before, after);
      const error = model.guessed === value && value !== 0 ? 0 : placesBetween(model.guessed, value);
      if (Math.abs(error) >= Math.abs(least)) continue;
      best = choice;
      least = error;
    }
    writer.uint(best === LITERAL ? LITERAL : (least < 0 ? -2 * least - 1 : 2 * least) * CHOICES + best);
    if (best === LITERAL) writer.float(value);
    model.learn(trends, column, before, after);
  }
}

export class MotionReader {
  private readonly reader: ByteReader;
  private readonly model = new Model();

  constructor(reader: ByteReader) {
    this.reader = reader;
  }

  read(): MotionChange {
    const { reader, model } = this;
    model.place += reader.int() + 1;
    if (model.place === model.tracks.length) model.tracks.push(new Track());
    const track = model.tracks.at(model.place);
    const head = reader.uint();
    const form = head % FORMS;
    const first = form === FOLLOWS ? track?.last : readMotion(reader);
    if (!track || !first)
      throw new UserError("The history is damaged: an entity's motion follows on from nothing");
    if (form === APPEARS) return [undefined, (track.last = first)];
    track.last = form === GOES ? undefined : this.readAfter(track.trends, Math.floor(head / FORMS), first);
    return [first, track.last];
  }

  private readAfter(trends: Trends, changed: number, before: Motion): Motion {
    const { reader, model } = this;
    const after = before.slice();
    for (const column of COLUMNS) {
      if (!(changed & (1 << column))) continue;
      const code = reader.uint();
      const choice = code % CHOICES;
      const folded = Math.floor(code / CHOICES);
      if (choice === LITERAL) after[column] = reader.float();
      else {
        model.guess(choice, trends, column, before, after);
        after[column] = stepped(model.guessed, folded % 2 ? -(folded + 1) / 2 : folded / 2);
      }
      model.learn(trends, column, before, after);
    }
    return after;
  }
}
