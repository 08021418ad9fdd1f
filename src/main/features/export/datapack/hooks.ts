import type { DataPack } from '../../../formats/datapack/pack.ts';

/** Short enough for every version. Packs share it, each under holders of its own. */
const OBJECTIVE = 'tickstone';

/** What the pack does when it loads and in every tick. A pack that needs neither has no such functions. */
export class PackHooks {
  private readonly pack: DataPack;
  private readonly load: string[] = [];
  private readonly deferred: string[] = [];
  private readonly watching: string[] = [];

  constructor(pack: DataPack) {
    this.pack = pack;
  }

  onLoad(line: string): void {
    this.load.push(line);
  }

  /** Runs a line each time that the clauses come to pass. */
  onceTrue(name: string, condition: string, line: string): void {
    const [now, before] = [this.score('now'), this.score(`was.${this.watching.length}`)];
    this.watching.push(
      [
        `# ${name.replace(/[\r\n\\]/g, ' ')}`,
        `scoreboard players set ${now} 0`,
        `execute ${condition} run scoreboard players set ${now} 1`,
        `execute if score ${now} matches 1 unless score ${before} matches 1 run ${line}`,
        `scoreboard players operation ${before} = ${now}`,
      ].join('\n'),
    );
  }

  /** Gives a line that has these run once this tick is over, as a player's click is, and not in the midst of it. */
  afterTick(at: number, lines: readonly string[]): string {
    const [id, due] = [this.pack.id(`after/${at}`), this.score('after')];
    this.pack.addFunction(id, [`scoreboard players reset ${due}`, ...lines]);
    this.deferred.push(`execute if score ${due} matches ${at} run function ${id}`);
    return `scoreboard players set ${due} ${at}`;
  }

  addToPack(): void {
    const tick = [...this.deferred, ...this.watching];
    const load = tick.length > 0 ? [`scoreboard objectives add ${OBJECTIVE} dummy`, ...this.load] : this.load;
    for (const [name, lines] of Object.entries({ load, tick })) {
      if (lines.length === 0) continue;
      this.pack.addFunction(this.pack.id(`on_${name}`), lines);
      this.pack.addTag(`minecraft:${name}`, [this.pack.id(`on_${name}`)]);
    }
  }

  /** Before 1.18 a holder's name has at most 40 characters. */
  private score(name: string): string {
    return `#${this.pack.namespace.slice(0, 28)}.${name} ${OBJECTIVE}`;
  }
}
