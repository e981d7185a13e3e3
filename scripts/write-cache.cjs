// Runs the command line on this process's arguments, then saves what V8 compiled for it as the code cache.
// V8 accepts a cache only under the flags that it was made with, and a run starts with none set.
require('node:v8').setFlagsFromString = () => {};
const { loadCommand } = require('../bin/load.js');

const { run, writeCache } = loadCommand(process.argv[2]);
process.on('exit', writeCache);
run();
