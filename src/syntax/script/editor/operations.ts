// What an editor's edit asks for. It is plain data, so it can be dropped, copied or sent on.
import type { Edit } from '../../../core/edits.js';
import type { Code, ImportRequest, NodeRef } from './code.js';

export interface AddMember {
  kind: 'add-member';
  body: NodeRef;
  code: Code;
  position: 'start' | 'end' | NodeRef;
  joins?: boolean;
  /** The member that this one was, whose comments come along. */
  origin?: NodeRef;
}

export type Operation =
  | { kind: 'replace'; node: NodeRef; code: Code }
  | AddMember
  | { kind: 'remove-member'; body: NodeRef; member: NodeRef }
  | { kind: 'declare'; code: Code }
  | { kind: 'prepend'; fn: NodeRef; code: Code }
  | { kind: 'remove-statement'; node: NodeRef }
  | { kind: 'add-import'; request: ImportRequest }
  | { kind: 'drop-import'; local: string; onlyIfUnused: boolean };

/** Its span says where it acts and its text is a draft: only `SourceFile.withEdits` applies it. */
export interface ScriptEdit extends Edit {
  operation: Operation;
}

export const isScriptEdit = (edit: Edit): edit is ScriptEdit => 'operation' in edit;

/** What the first round leaves for the second. */
export interface ImportChanges {
  added: ImportRequest[];
  dropped: Extract<Operation, { kind: 'drop-import' }>[];
}
