// The ways to replace a deprecated use. The first that takes a use has it.
import { applyPatterns } from './apply-patterns.js';
import { moveInward } from './move-inward.js';
import { renameExports } from './rename-exports.js';
import { renameMembers } from './rename-members.js';
import type { Proposer } from './use.js';

export const PROPOSERS: Proposer[] = [applyPatterns, moveInward, renameExports, renameMembers];
