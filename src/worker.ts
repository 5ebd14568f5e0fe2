// The way in for a worker thread.
import { workerData } from 'node:worker_threads';
import { collection } from '../transforms/index.js';
import { batchTransformer, type WorkerSetup } from './engine/batch.js';
import { withOwnTransforms } from './own/transform.js';

const [, setup] = workerData as [unknown, WorkerSetup];

const { options, transforms } = setup;

export default batchTransformer(
  setup,
  await withOwnTransforms({ ...options, transforms }, collection),
);
