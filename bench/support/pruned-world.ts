// Imports, prunes and exports one world in a process of its own, and prints what that took.
import { importProject } from '#main/host/import-project.ts';
import { Project } from '#main/host/project.ts';
import { run } from './session.ts';

const [world, ticks] = process.argv.slice(2);
importProject(world, `${world}.tickstone`);
const project = await Project.open({ path: `${world}.tickstone` });
const pruned = await run(project, `chunks prune ${ticks}t`);
await run(project, `export ${JSON.stringify(`${world}-exported`)}`);
await project.close();
console.log(JSON.stringify({ pruned, kilobytes: process.resourceUsage().maxRSS }));
