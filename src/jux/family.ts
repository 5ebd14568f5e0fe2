import type { Family } from '../project/transform.js';

export const CONTAINER_LAYOUT = 'jux.container-layout';

export const jux: Family = {
  options: {},
  describe: (id) => (id === CONTAINER_LAYOUT ? { until: '2026-01-30' } : undefined),
};
