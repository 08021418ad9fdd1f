import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { TestApp } from '../../tests/browser/support/app.ts';
import { Stage } from '../../tests/browser/support/stage.ts';

const IMAGES = resolve(import.meta.dirname, '../../docs/images');
const UNCLUTTERED = { 'viewport.map': false, 'tools.open': false, 'guide.seen': true };

/** The built app, set up for pictures. Its home folder has no game, so none of the game's art can show. */
export class Studio {
  app;
  page;
  stage;
  shots = 0;

  constructor(context) {
    this.app = new TestApp(context);
  }

  async open({ size: [width, height], preferences, ...project }) {
    const settings = { preferences: { ...UNCLUTTERED, ...preferences } };
    writeFileSync(join(this.app.env.TICKSTONE_HOME, 'settings.json'), JSON.stringify(settings));
    this.page = await this.app.open(project);
    await this.page.setViewportSize({ width, height });
    this.stage = new Stage(this.page);
  }

  click(role, name) {
    return this.page.getByRole(role, { name, exact: true }).last().click();
  }

  /** Returns the path of a temporary screenshot of the window, or of an element. */
  async shoot(area) {
    // Panels, tooltips and the camera give no sign of having come to rest.
    await this.page.waitForTimeout(800);
    await this.stage.settle();
    const path = join(this.app.folder, `${this.shots++}.png`);
    await this.page.screenshot({ path, clip: await area?.boundingBox() });
    return path;
  }

  async savePicture(name, area) {
    await this.page.mouse.move(0, 0);
    execFileSync('convert', [
      await this.shoot(area),
      '-strip',
      '+dither',
      '-colors',
      '256',
      join(IMAGES, `${name}.png`),
    ]);
  }

  saveAnimation(name, frames) {
    const onePalette = ['+dither', '+remap', '-layers', 'Optimize'];
    execFileSync('convert', ['-delay', '20', ...frames, ...onePalette, join(IMAGES, `${name}.gif`)]);
  }
}
