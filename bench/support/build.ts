import { execFileSync } from 'node:child_process';
import { ROOT } from '#main/project/installation.ts';

export function build(): void {
  execFileSync('npm', ['run', '--silent', 'build'], {
    cwd: ROOT,
    stdio: 'ignore',
    shell: process.platform === 'win32',
  });
}
