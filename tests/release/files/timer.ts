// The timer example as release 0.1.0 shipped it, and as users have copied it.
import type { Block, Tickstone, Values } from 'tickstone';

const fields = {
  running: { type: 'boolean', default: true, property: 'running' },
  interval: { type: 'number', label: 'Interval (ticks)', integer: true, min: 3, default: 20 },
  pulses: { type: 'number', label: 'Pulses (0: no end)', integer: true, min: 0 },
  powered: { type: 'boolean', property: 'powered', hidden: true },
  token: { type: 'string', hidden: true },
} as const;

const [RISE, FALL] = [0, 1];

function start(timer: Block<Values<typeof fields>>): void {
  const { running, interval, pulses } = timer.fields;
  const token = running ? timer.schedule({ id: RISE, every: interval, times: pulses || undefined }) : '';
  timer.set({ token, powered: false });
}

export default function (tickstone: Tickstone): void {
  tickstone.block('example:timer', {
    label: 'Timer',
    fields,
    placed: start,
    changed(timer, before) {
      timer.world.cancel(before.token);
      start(timer);
    },
    removed: (timer) => timer.world.cancel(timer.fields.token),
    used: (timer) => {
      timer.world.cancel(timer.fields.token);
      timer.set({ running: !timer.fields.running });
      start(timer);
    },
    fired(timer, { id }) {
      timer.set({ powered: id === RISE });
      if (id === RISE) timer.schedule({ id: FALL, delay: 2 });
    },
    signal: ({ powered }) => (powered ? 15 : 0),
  });
}
