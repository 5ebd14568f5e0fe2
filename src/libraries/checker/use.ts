// What the checker finds, and what a proposer makes of it.
import type * as t from '@babel/types';
import type { Checker, Symbol as TypeSymbol, Type } from 'typescript-7/sync';
import type { Edit } from '../../core/edits.js';
import type { Script } from '../../syntax/script/script.js';
import type { Declaration } from '../declaration.js';
import type { LibraryContext } from '../family.js';
import type { ImportSite } from '../import-sites.js';

/** One place that uses something deprecated. Each becomes a finding. */
export interface Use {
  /**
   * `import` is a specifier, `reference` a plain name, `member` the name in `a.old`, `prop` a JSX
   * attribute's name, and `key` a key in an object literal or a pattern.
   */
  kind: 'import' | 'reference' | 'member' | 'prop' | 'key';
  /** The name as it is written, or the specifier. */
  node: t.Node;
  at: number;
  /** The name that it is declared under. */
  name: string;
  /** All that it goes by, such as `TextField.InputProps`, `FieldProps.InputProps` and `InputProps`. */
  names: string[];
  /** Missing where only the syntax shows the deprecation, as with Moodle's calls. */
  symbol?: TypeSymbol;
  /** The type that has it, where that is not the one in the code as it stands. */
  owner?: Type;
  /** It holds the authors' message. */
  declaration: Declaration;
  /** The installed package that declares it. Missing for the project's own code. */
  package?: string;
  /** Only the signature that this call picks is deprecated. */
  isOverload?: boolean;
  /** The import that it comes through, where the whole export is deprecated. */
  site?: ImportSite;
  /** Set if `--accept` or `--accept-all` takes it. `replacement` is the user's own. */
  accepted?: { replacement?: string };
}

/** The checker's answers for one file. */
export interface Types {
  checker: Checker;
  /** False where the program deprecates exports in a way that only the syntax shows. */
  seesAllForms: boolean;
  /** A module that this file loads, if the checker could load it too. */
  moduleOf: (specifier: string) => TypeSymbol | undefined;
  typeOf: (node: t.Node) => Type | undefined;
  /** The type that has the member, prop or key whose name is `node`. */
  ownerOf: (node: t.Node) => Type | undefined;
  /** What each signature of the component that a tag names takes. Empty for a class. */
  propsOf: (tag: t.Node) => Type[];
  /** Looks into each part of a union too. */
  propertyOf: (type: Type | undefined, name: string) => TypeSymbol | undefined;
  /** `module` is an import's source, or a namespace. */
  exportOf: (module: t.Node, name: string) => TypeSymbol | undefined;
  /** Whether `node` names a `const` or a member of an enum, in whatever module. */
  isConstant: (node: t.Node) => boolean;
  isDeprecated: (symbol: TypeSymbol) => boolean;
  /** Whether `name` means anything at `node`: a value, a type or a global. */
  isTaken: (name: string, node: t.Node) => boolean;
}

export interface ProposerContext extends LibraryContext {
  script: Script;
  /** Missing for a file that TypeScript cannot read, such as `.gjs`. */
  types?: Types;
}

export type Refusal = 'no-replacement' | 'already-set' | 'evaluation-order' | 'mocked';

/**
 * Edits that settle some uses, together or not at all. They are type-checked and applied if they are
 * proven or all their uses are accepted, so accepted uses need a proposal apart from the others.
 */
export interface Candidate {
  uses: Use[];
  /** What takes the place of the old name, for the report. By default, what the authors name. */
  replacement?: string;
  edits: Edit[];
  isProven?: boolean;
}

export type Proposal = Candidate | { uses: Use[]; refusal: Refusal };

/** Gets the uses of one file that no earlier proposer took, and passes over those it does not know. */
export type Proposer = (uses: Use[], context: ProposerContext) => Proposal[];
