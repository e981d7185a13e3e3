// Runs once, before any test.
import { execSync } from 'node:child_process';
import { isBuilt } from '../../scripts/source-stamp.js';

export function setup() {
  // Many tests run what is in dist/.
  if (!isBuilt()) execSync('npm run build', { stdio: 'inherit' });
  // Node parses these certificates at every start. The tests start it hundreds of times, and none uses the network.
  delete process.env.NODE_EXTRA_CA_CERTS;
}
