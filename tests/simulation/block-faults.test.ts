import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { dataPath, describeWithData } from '../support/data.ts';
import { newProject } from '../support/project.ts';

describeWithData('reported faults of blocks', () => {
  const cases = JSON.parse(readFileSync(dataPath('cases/blocks.json'), 'utf8'));
  it.each(cases.map(({ name, commands }) => [name, commands]))('%s', async (_name, commands) => {
    const project = await newProject();
    // Each ends in an `assert`.
    await expect(project.run(...commands)).resolves.not.toBeInstanceOf(Error);
  });
});
