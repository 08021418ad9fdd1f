import type { Editor } from '../../client/editor.svelte.ts';

interface GuideStep {
  readonly title: string;
  /** Braces hold an action's id, which stands for its keys. */
  readonly text: string;
  /** Called as the step begins. What it returns says whether the user has done what the step asks. */
  watch?(editor: Editor): () => boolean;
  /** A panel that the step speaks of. */
  readonly panel?: string;
}

export const STEPS: readonly GuideStep[] = [
  {
    title: 'Look around',
    text: 'Drag with the right button to turn, and scroll to zoom. {view.fly.forward} {view.fly.left} {view.fly.back} {view.fly.right} fly.',
  },
  {
    title: 'Run the clock',
    text: 'Press {time.play} to play. The lights, the bridge and the gate run on the schedules at the right.',
    panel: 'schedules',
    watch: (editor) => () => editor.status.playing,
  },
  {
    title: 'Join as a player',
    text: "Add a player at the right, and the castle's data pack greets it. Click the link in the chat to ring the bell.",
    panel: 'game',
    watch: (editor) => () => editor.standIns.all.length > 0,
  },
  {
    title: 'Ask why',
    text: 'Below are the scores. The question mark beside Rings leads to the line of the pack that changed it.',
    panel: 'state',
  },
  {
    title: 'Go back in time',
    text: 'Pause with {time.play}, then press {time.back} to step back, or drag the playhead along the timeline.',
    panel: 'timeline',
    watch: (editor) => () => editor.status.tick < editor.status.endTick,
  },
  {
    title: 'Change the past',
    text: 'Press {tool.place} and click to place a block. The future follows your edit, and {edit.undo} takes it back.',
    watch(editor: Editor) {
      const before = editor.status.undo;
      return () => editor.status.undo !== before;
    },
  },
  {
    title: 'Schedule your own',
    text: 'Point at a block and press {schedule.new} to have it change later. {view.commandPalette} finds everything else.',
  },
];
