#!/usr/bin/env node
import { main } from './main.js';

for (const stream of [process.stdout, process.stderr]) {
  // A reader such as `head` may leave early. That is no failure, and the run's work is kept.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 2;
  });
}

const exitCode = await main(process.argv.slice(2));
process.exitCode ??= exitCode;
