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
  private readonly pairs: number[] = new Array(4 * MOTION_LENGTH).fill(0);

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
class Track extends Trends {
  last: Motion | undefined = undefined;
}

/** The writer and the reader each keep one, and so make the same guesses. */
class Model {
  readonly tracks: Track[] = [];
  /** The last record's track. */
  place = -1;
  private readonly anyEntity = new Trends();

  /** A position's step follows from its new velocity, and any other column from its own last value. */
  guess(choice: number, track: Track, column: number, before: Motion, after: Motion): number {
    const isPosition = column <= Z;
    const input = isPosition ? after[column + VX] : before[column];
    let output = 0;
    if (choice === 0 && column === FALLEN) output = input - Math.fround(after[Y] - before[Y]);
    else if (choice === 0) output = track.at(column, input);
    else if (choice === 1) output = this.anyEntity.at(column, input);
    else if (choice === 2) output = track.lastOutput(column);
    else if (choice === 3) output = input;
    else if (choice === 4) output = isPosition ? before[column + VX] : this.anyEntity.lastOutput(column);
    const guess = isPosition ? before[column] + output : output;
    // The bits of a NaN differ between machines.
    return Number.isFinite(guess) ? guess : 0;
  }

  learn(track: Track, column: number, before: Motion, after: Motion): void {
    const input = column <= Z ? after[column + VX] : before[column];
    const output = column <= Z ? after[column] - before[column] : after[column];
    track.add(column, input, output);
    this.anyEntity.add(column, input, output);
  }
}

export function motionWriter(writer: ByteWriter): (id: string, before?: Motion, after?: Motion) => void {
  const model = new Model();
  const places = new Map<string, number>();

  function writeColumn(track: Track, column: number, before: Motion, after: Motion): void {
    let best = LITERAL;
    let least = MAX_ERROR;
    for (let choice = 0; choice < GUESSES && Math.abs(least) > 7; choice++) {
      const guess = model.guess(choice, track, column, before, after);
      const error = guess === after[column] && guess !== 0 ? 0 : placesBetween(guess, after[column]);
      if (Math.abs(error) >= Math.abs(least)) continue;
      best = choice;
      least = error;
    }
    writer.uint(best === LITERAL ? LITERAL : (least < 0 ? -2 * least - 1 : 2 * least) * CHOICES + best);
    if (best === LITERAL) writer.float(after[column]);
    model.learn(track, column, before, after);
  }

  return (id, before, after) => {
    let place = places.get(id);
    if (place === undefined) places.set(id, (place = model.tracks.push(new Track()) - 1));
    writer.int(place - model.place - 1);
    const track = model.tracks[(model.place = place)];
    if (before && after) {
      const form = sameMotion(track.last, before) ? FOLLOWS : WHOLE;
      let changed = 0;
      for (let column = 0; column < MOTION_LENGTH; column++)
        if (!Object.is(before[column], after[column])) changed |= 1 << column;
      writer.uint(changed * FORMS + form);
      if (form === WHOLE) writeMotion(writer, before);
      for (const column of COLUMNS) if (changed & (1 << column)) writeColumn(track, column, before, after);
    } else {
      writer.uint(after ? APPEARS : GOES);
      writeMotion(writer, after ?? before ?? []);
    }
    track.last = after;
  };
}

export function motionReader(reader: ByteReader): () => MotionChange {
  const model = new Model();

  function readAfter(track: Track, changed: number, before: Motion): Motion {
    const after = before.slice();
    for (const column of COLUMNS) {
      if (!(changed & (1 << column))) continue;
      const code = reader.uint();
      const choice = code % CHOICES;
      const folded = Math.floor(code / CHOICES);
      const error = folded % 2 ? -(folded + 1) / 2 : folded / 2;
      after[column] =
        choice === LITERAL
          ? reader.float()
          : stepped(model.guess(choice, track, column, before, after), error);
      model.learn(track, column, before, after);
    }
    return after;
  }

  return () => {
    model.place += reader.int() + 1;
    if (model.place === model.tracks.length) model.tracks.push(new Track());
    const track = model.tracks.at(model.place);
    const head = reader.uint();
    const form = head % FORMS;
    const first = form === FOLLOWS ? track?.last : readMotion(reader);
    if (!track || !first)
      throw new UserError("The history is damaged: an entity's motion follows on from nothing");
    if (form === APPEARS) return [undefined, (track.last = first)];
    track.last = form === GOES ? undefined : readAfter(track, Math.floor(head / FORMS), first);
    return [first, track.last];
  };
}
