// The ways to replace a deprecated use. The first that takes a use has it.
import { renameExports } from './rename-exports.js';
import { renameMembers } from './rename-members.js';
import type { Proposer } from './use.js';

export const PROPOSERS: Proposer[] = [renameExports, renameMembers];
