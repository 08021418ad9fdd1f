import type { FigureLook, FigureUpdate } from '#shared/api/figures.ts';
import { packPoses, samePose, type Pose } from '#shared/poses.ts';

interface Sent {
  readonly slot: number;
  readonly uuid: string;
  /** What its look was worked out from. */
  source?: object;
  /** As JSON. */
  look?: string;
  pose?: Pose;
  /** The last round in which it was offered. */
  round: number;
}

/** What a client knows. Offer it every figure that there is, and it gives the difference. */
export class SentFigures {
  /** Of the last update, from 1. */
  serial = 0;
  private readonly known = new Map<string, Sent>();
  private slots = 0;
  private gone: number[] = [];
  private changed: FigureUpdate['changed'][number][] = [];
  private looks = new Map<string, { readonly place: number; readonly look: FigureLook }>();
  private poses: [number, Pose][] = [];

  /** `lookOf` is called only if `source` is not the object that it was. */
  offer(id: string, uuid: string, source: object, lookOf: () => FigureLook, pose: Pose): void {
    let sent = this.known.get(id);
    // On another branch, an id may be another entity's.
    if (sent?.uuid !== uuid) {
      if (sent) this.gone.push(sent.slot);
      this.known.set(id, (sent = { slot: this.slots++, uuid, round: 0 }));
    }
    sent.round = this.serial;
    if (sent.source !== source) this.sendLook(id, sent, lookOf());
    sent.source = source;
    if (!samePose(pose, sent.pose)) this.poses.push([sent.slot, (sent.pose = pose)]);
  }

  finish(): Omit<FigureUpdate, 'more'> {
    const { gone, changed, looks, poses } = this;
    for (const [id, { slot, round }] of this.known) {
      if (round === this.serial) continue;
      this.known.delete(id);
      gone.push(slot);
    }
    [this.gone, this.changed, this.looks, this.poses] = [[], [], new Map(), []];
    return {
      fresh: this.serial === 0,
      serial: ++this.serial,
      gone,
      changed,
      looks: [...looks.values()].map(({ look }) => look),
      poses: packPoses(poses),
    };
  }

  private sendLook(id: string, sent: Sent, look: FigureLook): void {
    const text = JSON.stringify(look);
    if (text === sent.look) return;
    sent.look = text;
    const place = this.looks.get(text)?.place ?? this.looks.size;
    this.looks.set(text, { place, look });
    this.changed.push([sent.slot, place, id, sent.uuid]);
  }
}
