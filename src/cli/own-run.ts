import { execute } from '../engine/run.js';
import { withOwnTransforms } from '../own/transform.js';

/** Runs the modules that `-t` names. What they print goes to stderr, since stdout is the report's. */
export const executeOwn: typeof execute = async (options, collection, progress) => {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  try {
    return await execute(options, await withOwnTransforms(options, collection), progress);
  } finally {
    stdout.write = write;
  }
};
