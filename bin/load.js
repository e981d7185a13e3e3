// Loads a bundle together with the code that V8 compiled for it during the build. That halves what a run adds to
// Node's own start-up.
const { existsSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** These are often run on one small input, so each has a smaller bundle of its own. */
const OWN_BUNDLES = ['solve', 'sat'];

/**
 * What a cache file begins with: the exact runtime and the whole source that it was made for. V8's own check is too
 * weak. It accepts the cache of another Node 20 release, and then crashes.
 */
function stampsFor(source) {
  const runtime = [process.versions, process.platform, process.arch, statSync(process.execPath).size];
  return [Buffer.from(JSON.stringify(runtime)), source];
}

/** The compiled code, or undefined if there is none for this runtime and source. V8 then compiles the source as usual. */
function readCache(path, source) {
  try {
    let rest = readFileSync(path);
    for (const stamp of stampsFor(source)) {
      if (!rest.subarray(0, stamp.length).equals(stamp)) return undefined;
      rest = rest.subarray(stamp.length);
    }
    return rest;
  } catch {
    return undefined;
  }
}

exports.loadCommand = (command) => {
  const filename = join(__dirname, `../dist/cli-${OWN_BUNDLES.includes(command) ? command : 'all'}.js`);
  if (!existsSync(filename)) {
    console.error('error: hornsplit has not been built; run "npm install" in its folder');
    process.exit(2);
  }
  const source = readFileSync(filename);
  const cachePath = `${filename}.cache`;
  const script = new Script(source.toString(), { filename, cachedData: readCache(cachePath, source) });
  return {
    isCached: script.cachedDataRejected === false,
    /** The bundle is one function. A script can neither import nor find its own path, so it is given the means. */
    run() {
      const main = script.runInThisContext();
      main(require, (name) => import(name), pathToFileURL(filename).href);
    },
    /** Saves what V8 has compiled so far. */
    writeCache() {
      writeFileSync(cachePath, Buffer.concat([...stampsFor(source), script.createCachedData()]));
    },
  };
};
