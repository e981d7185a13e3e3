// Runs the command line on this process's arguments, then saves what V8 compiled for it as the code cache.
const { writeFileSync } = require('node:fs');
const { run, script, cachePath } = require('../bin/load.js').load(process.argv[2]);

process.on('exit', () => writeFileSync(cachePath, script.createCachedData()));
run();
