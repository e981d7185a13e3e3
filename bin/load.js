// Loads the command line as one script with V8's code cache, which halves what a run adds to Node's own start-up.
// This folder is CommonJS because starting the ES module loader is a large part of the rest.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const scriptPath = (name) => join(__dirname, `../dist/cli-${name}.js`);

/** The commands that are often run on one small input have a smaller script of their own. */
exports.load = (command) => {
  const filename = [scriptPath(/^\w+$/.exec(command)), scriptPath('all')].find(existsSync);
  if (!filename) {
    console.error('error: hornsplit has not been built; run "npm install" in its folder');
    process.exit(2);
  }
  // V8 ignores a cache that another version made, and compiles the source.
  const cachePath = `${filename}.cache`;
  const cachedData = existsSync(cachePath) ? readFileSync(cachePath) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  const run = () => script.runInThisContext()(require, (name) => import(name), pathToFileURL(filename).href);
  return { run, script, cachePath };
};
