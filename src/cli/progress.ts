import type { Progress } from '../engine/plan.js';
import { isDecorated } from '../report/terminal.js';

const WIDTH = 30;

/** Undefined where the stream is no terminal. */
export function progressBar(
  stream: NodeJS.WriteStream,
): { show: Progress; clear: () => void } | undefined {
  if (!isDecorated(stream)) return undefined;
  let shown = -1;
  return {
    show(done, total) {
      const percent = Math.floor((100 * done) / total);
      if (percent === shown) return;
      shown = percent;
      stream.write(
        `\r${'█'.repeat(Math.round((percent * WIDTH) / 100)).padEnd(WIDTH, '░')} ${percent}%`,
      );
    },
    clear() {
      stream.cursorTo(0);
      stream.clearLine(0);
    },
  };
}
