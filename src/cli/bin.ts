#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { main } from './main.js';

// Much of Glimmer's garbage reaches the old heap, which V8 would let grow fourfold between sweeps.
setFlagsFromString('--heap-growing-percent=60');

for (const stream of [process.stdout, process.stderr]) {
  // A reader such as `head` may leave early. That is no failure, and the run's work is kept.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 2;
  });
}

const exitCode = await main(process.argv.slice(2));
process.exitCode ??= exitCode;
