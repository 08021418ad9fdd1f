import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { parseScript } from '#main/formats/text.ts';
import { commandReference, PAGE } from '../../scripts/command-reference.ts';
import { newProject, openDemo, scratch } from '../support/project.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const examplesOf = (page, fence) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${fence}\\n(.*?)^\`\`\``, 'gms'))].flatMap(([, text]) =>
    parseScript(text),
  );

const examples = pages
  .flatMap((page) => [
    { page, on: 'a new project', open: newProject, lines: examplesOf(page, 'mcfunction') },
    { page, on: 'the demo', open: openDemo, lines: examplesOf(page, 'mcfunction demo') },
  ])
  .filter(({ lines }) => lines.length > 0);

it.each(examples)('runs the examples of $page on $on', async ({ open, lines }) => {
  const project = await open();
  process.chdir(scratch());
  onTestFinished(() => process.chdir(ROOT));
  for (const { text } of lines) await expect(project.run(text), text).resolves.not.toBeUndefined();
});

/** As GitHub makes them from a page's headings. */
const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each([...pages, 'CONTRIBUTING.md'])('links only to what exists, in %s', (page) => {
  const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

it('lists every page in the README', () => {
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

it('lists every command as it is ("node scripts/command-reference.ts" fixes the page)', async () => {
  const { project } = await newProject();
  expect(readFileSync(PAGE, 'utf8')).toBe(commandReference(project));
});
