#!/usr/bin/env node
// Starts the command line, which the build has bundled into dist/. Its source begins in src/cli/main.ts.
// This folder is CommonJS, because starting Node's ES module loader takes longer than solving a puzzle.
const { loadCommand } = require('./load.js');

const [command] = process.argv.slice(2);
loadCommand(command).run();
