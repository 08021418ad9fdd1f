// Rewrites the list of commands in docs/commands.md from the command tree.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createProject, Project } from '#main/host/project.ts';

export const PAGE = join(import.meta.dirname, '../docs/commands.md');
const HEADING = '## Every command\n';

/** The page as it should be. */
export function commandReference({ workspace }: Project): string {
  const { tree } = workspace.commands;
  const sections = tree.names().map((name) => {
    const alike = Map.groupBy(tree.forms(name), ({ command }) => command.description);
    const items = [...alike].map(([description, forms]) => {
      const mark = forms[0].command.permission === 'console' ? ' †' : '';
      const usages = forms.map(({ usage }) => `\`${usage}\``).join(' or\n  ');
      return `- ${usages}: ${description.replace(/\.$/, '')}.${mark}\n`;
    });
    return `\n### ${name}\n\n${items.join('')}`;
  });
  return readFileSync(PAGE, 'utf8').split(HEADING)[0] + HEADING + sections.join('');
}

if (import.meta.main) {
  const folder = mkdtempSync(join(tmpdir(), 'tickstone-'));
  const path = join(folder, 'empty.tickstone');
  createProject(path);
  const project = await Project.open({ path });
  writeFileSync(PAGE, commandReference(project));
  await project.close();
  rmSync(folder, { recursive: true });
}
