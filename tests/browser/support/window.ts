// What a user does in the window, for the tests of its panels.
import { expect } from '@playwright/test';

/** Waits until the 3D view has drawn all that is in sight. */
export function drawn(page) {
  return expect(page.getByTestId('viewport')).toHaveAttribute('aria-busy', 'false');
}

/** Types a line at the console, and returns what it then shows for it. */
export async function typeCommand(page, line) {
  await page.getByRole('tab', { name: 'Console' }).click();
  const field = page.getByRole('combobox', { name: 'Command', exact: true });
  await field.fill(line);
  await field.press('Enter');
  const entry = page.getByRole('log', { name: 'Console output' }).locator('> :last-child');
  await expect(entry).toContainText(line);
  await expect(entry).not.toContainText('Running…');
  return entry;
}

/** Replaces what a field holds, and commits it. */
export async function enter(field, value) {
  await field.fill(String(value));
  await field.press('Tab');
}

/** The middle of the 3D view, in the page's coordinates. */
export async function middleOfView(page) {
  const { x, y, width, height } = await page.getByTestId('viewport').boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Moves the pointer there, and returns the block that the status bar then names. */
export async function pointAt(page, { x, y }) {
  await page.mouse.move(x, y);
  return (await page.getByTestId('hovered').innerText()).split(' ').map(Number);
}

/** Runs the action that the command palette puts first for these words. */
export async function runAction(page, name) {
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('combobox', { name: 'Search commands' }).fill(name);
  await page.keyboard.press('Enter');
}
