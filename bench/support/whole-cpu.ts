// Runs the CPU's whole workload in a process of its own, and prints the megabytes that took.
import { openCpu, runCpu } from './cpu.ts';

const peakSoFar = (): number => process.resourceUsage().maxRSS / 1024;

const [data, path] = process.argv.slice(2);
const project = await openCpu(data, path);
const idle = peakSoFar();
await runCpu(data, project);
await project.close();
console.log(JSON.stringify({ idle, peak: peakSoFar() }));
