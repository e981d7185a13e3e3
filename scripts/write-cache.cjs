// Runs the command line on this process's arguments, then saves what V8 compiled for it as the code cache.
const { loadCommand } = require('../bin/load.js');

const { run, writeCache } = loadCommand(process.argv[2]);
process.on('exit', writeCache);
run();
