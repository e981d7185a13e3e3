// Many tests run what is in dist/, so a stale build is made again before any of them.
import { execSync } from 'node:child_process';
import { isBuilt } from '../../scripts/source-stamp.js';

export function setup() {
  if (!isBuilt()) execSync('npm run build', { stdio: 'inherit' });
}
