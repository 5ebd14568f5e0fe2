// The way in for a worker thread.
import { workerData } from 'node:worker_threads';
import { collection } from '../transforms/index.js';
import { batchTransformer, type WorkerSetup } from './engine/batch.js';

const [, setup] = workerData as [unknown, WorkerSetup];

export default batchTransformer(setup, collection);
