// Preloaded into the command line, to act just before its nth change to the disk.
const fs = require('node:fs');

const { INTERRUPT_AT, INTERRUPT_WITH } = process.env;
const { appendFileSync } = fs;
let count = 0;

for (const [owner, name] of [
  [fs, 'renameSync'],
  [fs, 'rmSync'],
  [fs.promises, 'rename'],
]) {
  const original = owner[name];
  owner[name] = (...args) => {
    if (++count === Number(INTERRUPT_AT)) {
      if (INTERRUPT_WITH.startsWith('SIG')) process.kill(process.pid, INTERRUPT_WITH);
      else appendFileSync(INTERRUPT_WITH, ' edited');
    }
    return original(...args);
  };
}
require('node:module').syncBuiltinESMExports();
