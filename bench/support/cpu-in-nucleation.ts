import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Schematic, TickSettleMode, TickSimulation } from 'nucleation';
import type { Pos } from '#shared/geometry.ts';
import { CLOCK_STARTS, CPU_SCHEMATIC, cpuScript } from './cpu.ts';

function positionIn(line: string): Pos {
  const [x, y, z] = line.split(' ').slice(1).map(Number);
  return [x, y, z];
}

/** The programmed CPU in nucleation. It takes seconds to load, so each run starts from a checkpoint. */
export class NucleationCpu {
  readonly simulation: TickSimulation;
  private readonly lever: Pos;
  private readonly programmed: number;

  constructor(data: string) {
    const schematic = Schematic.fromData([...readFileSync(join(data, CPU_SCHEMATIC))]);
    const { program, start } = cpuScript(data);
    this.simulation = TickSimulation.fromSchematic(schematic, TickSettleMode.InWorld, 0, 0, 0, '');
    for (const line of program) this.simulation.placeBlock(...positionIn(line), 'minecraft:redstone_block');
    this.lever = positionIn(start[0]);
    this.programmed = this.simulation.checkpoint();
  }

  reset(): void {
    this.simulation.restore(this.programmed);
    this.simulation.clearChanges();
  }

  /** Runs the workload from tick 0. */
  run(ticks: number): void {
    this.simulation.run(CLOCK_STARTS);
    this.simulation.useBlock(...this.lever);
    this.simulation.run(ticks - CLOCK_STARTS);
  }

  /** The states of all but air, by `x,y,z`. */
  blocks(): Map<string, string> {
    const blocks: { pos: Pos; state: string }[] = JSON.parse(this.simulation.worldSnapshotJson());
    return new Map(blocks.map(({ pos, state }) => [pos.join(), state]));
  }
}
