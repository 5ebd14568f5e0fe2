// Preloaded into the command line, to act just before its nth change to the disk.
const fs = require('node:fs');

const { INTERRUPT_AT, INTERRUPT_WITH } = process.env;
const { appendFileSync } = fs;
let count = 0;

for (const name of ['renameSync', 'rmSync']) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (++count === Number(INTERRUPT_AT)) {
      if (INTERRUPT_WITH.startsWith('SIG')) process.kill(process.pid, INTERRUPT_WITH);
      else appendFileSync(INTERRUPT_WITH, ' edited');
    }
    return original(...args);
  };
}
require('node:module').syncBuiltinESMExports();
