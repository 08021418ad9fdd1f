import { expect, test } from './support/fixtures.ts';

test('a tab keeps its project through a reload and a lost connection', async ({ app, context }) => {
  let cut;
  let reachable = Promise.resolve();
  await context.routeWebSocket(/socket/, async (route) => {
    await reachable;
    const server = route.connectToServer();
    cut = () => Promise.all([route.close(), server.close()]);
  });
  const page = await app.start({ via: 'serve' });
  await app.request('app.create', { name: 'Kept' });
  await page.reload();
  await expect(page).toHaveTitle(/^Kept/);

  const fixed = Promise.withResolvers();
  reachable = fixed.promise;
  await cut();
  await expect(app.run('hash')).rejects.toThrow('connection');
  fixed.resolve();
  await expect(() => app.run('setblock 0 0 0 stone')).toPass();
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeEnabled();

  const oversized = () => window.tickstoneBridge.request('console.run', { lines: ['é'.repeat(2 ** 24)] });
  expect((await page.evaluate(oversized)).error.message).toContain('larger than');
});
