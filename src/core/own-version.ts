import { lazyPackage } from './lazy.js';

const manifest = lazyPackage<{ version: string }>('undeprecate/package.json');

export const ownVersion = (): string => manifest().version;
