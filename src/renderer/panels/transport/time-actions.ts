import type { EditorAction } from '../../client/actions.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import type { Debugging } from '../debugger/debugging.svelte.ts';

/** Every move through time, and the questions that can be asked of the block under the pointer. */
export function timeActions(editor: Editor, debugging: Debugging): EditorAction[] {
  async function togglePlay(heading: 1 | -1): Promise<void> {
    const { playing, rate } = editor.status;
    if (playing && (heading > 0 || rate < 0)) return debugging.pause();
    void editor.ask('clock.set', { rate: Math.abs(rate) * heading });
    await editor.ask('clock.play', {});
  }

  function stepTicks(ticks: number): void {
    void debugging.pause();
    void editor.ask('history.step', { ticks });
  }

  function stepWithin(steps: number): void {
    debugging.show('steps');
    void editor.ask('steps.move', { steps });
  }

  /** By default, a loop takes in what the timeline shows of the recording. */
  function toggleLoop(): void {
    const { loop, lastTick } = editor.status;
    const { axis } = debugging;
    const [from, last] = [axis.tickAt(0), axis.tickAt(axis.width)];
    void editor.ask('clock.set', {
      loop: loop ? null : { from, to: lastTick > from ? Math.min(last, lastTick) : last },
    });
  }

  function loopHere(end: 'from' | 'to'): void {
    const { loop, tick, lastTick } = editor.status;
    void editor.ask('clock.set', { loop: { from: 0, to: lastTick, ...loop, [end]: tick } });
  }

  const actions: Omit<EditorAction, 'group'>[] = [
    { id: 'time.play', label: 'Play or pause', shortcut: 'Space', run: () => togglePlay(1) },
    { id: 'time.playBackwards', label: 'Play backwards', shortcut: 'Shift+Space', run: () => togglePlay(-1) },
    { id: 'time.forward', label: 'Forward one tick', shortcut: '.', run: () => stepTicks(1) },
    { id: 'time.back', label: 'Back one tick', shortcut: ',', run: () => stepTicks(-1) },
    { id: 'time.start', label: 'Go to the start', shortcut: 'Home', run: () => debugging.scrubTo(0) },
    {
      id: 'time.end',
      label: 'Go to the end',
      shortcut: 'End',
      run: () => debugging.scrubTo(editor.status.lastTick),
    },
    { id: 'time.loop', label: 'Loop on or off', run: toggleLoop },
    { id: 'time.loopFrom', label: 'Begin the loop here', run: () => loopHere('from') },
    { id: 'time.loopTo', label: 'End the loop here', run: () => loopHere('to') },
    {
      id: 'time.bookmark',
      label: 'Add a bookmark',
      shortcut: 'J',
      run: () => editor.ask('bookmarks.add', { tick: editor.status.tick }),
    },
    { id: 'time.resimulate', label: 'Resimulate from here', run: () => editor.ask('history.resimulate', {}) },
  ];
  const debugActions: Omit<EditorAction, 'group'>[] = [
    { id: 'debug.stepForward', label: 'Next step', shortcut: 'Shift+.', run: () => stepWithin(1) },
    { id: 'debug.stepBack', label: 'Previous step', shortcut: 'Shift+,', run: () => stepWithin(-1) },
    {
      id: 'debug.follow',
      label: 'Follow steps with the camera',
      run() {
        debugging.followsSteps = !debugging.followsSteps;
        debugging.show('steps');
      },
    },
    {
      id: 'debug.runForwards',
      label: 'Run to the next breakpoint',
      shortcut: 'Alt+.',
      run: () => editor.ask('breakpoints.run', { heading: 'forwards' }),
    },
    {
      id: 'debug.runBackwards',
      label: 'Run back to the last breakpoint',
      shortcut: 'Alt+,',
      run: () => editor.ask('breakpoints.run', { heading: 'backwards' }),
    },
    {
      id: 'debug.why',
      label: 'Why did this block change?',
      shortcut: 'Y',
      run: () => debugging.askWhy(editor.aimedAt()),
    },
    {
      id: 'debug.probe',
      label: 'Probe this block',
      shortcut: 'Shift+Y',
      run: () => debugging.probe(editor.aimedAt()),
    },
  ];
  return [
    ...actions.map((action) => ({ ...action, group: 'Time' })),
    ...debugActions.map((action) => ({ ...action, group: 'Debugger' })),
  ];
}
