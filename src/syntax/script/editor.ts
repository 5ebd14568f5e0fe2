// The one way to write code into a script. Each method describes an edit and changes nothing.
import type * as t from '@babel/types';
import type { Edit, Span } from '../../core/edits.js';
import { memoizeWeakly } from '../../core/lazy.js';
import {
  code,
  draftOf,
  refTo,
  toCode,
  type Code,
  type Hole,
  type Imported,
  type ImportRequest,
} from './editor/code.js';
import { importsOf, isTypeOnly } from './editor/import-statements.js';
import { asBody } from './editor/members.js';
import { isImportVisible, isNameFree } from './editor/names.js';
import type { AddMember, Operation, ScriptEdit } from './editor/operations.js';
import { styleOf, type Style } from './editor/style.js';
import { parentOf } from './query.js';
import { nextToken, quoted } from './removal.js';
import { importedName, spanOf, type Script } from './script.js';

export { code, type Code, type Hole, type Imported, type Style };

export interface ImportOptions {
  /** The local name to prefer. A default or namespace import needs one. */
  as?: string;
  /** The name to try next, before one is made from the module's name. */
  orAs?: string;
  typeOnly?: boolean;
  /** Where it is used. Without this, a variable of that name anywhere in the file forces an alias. */
  at?: t.Node;
  /** Declaring identifiers that other edits remove, so that their names may be taken over. */
  replaces?: readonly t.Node[];
}

/** At the end unless it says otherwise. */
export interface MemberPosition {
  at?: 'start' | 'end';
  after?: t.Node;
  /** It belongs with the member before it, so no blank line parts two short ones. */
  joins?: boolean;
}

export interface MoveOptions extends MemberPosition {
  prefix?: Hole;
  suffix?: Hole;
  /** What the member becomes, such as `functionOf` it. Its own text by default. */
  as?: Hole;
}

const TOP = { start: 0, end: 0 };
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export class Editor {
  /** The names given to new imports, and what each stands for. */
  private readonly claims = new Map<string, string>();

  constructor(readonly script: Script) {}

  get style(): Style {
    return styleOf(this.script);
  }

  /** A string literal that holds `text`. */
  string(text: string): string {
    return quoted(text, this.style.quote);
  }

  /** Other edits inside `node` apply wherever `replacement` keeps their code, and lapse elsewhere. */
  replace(node: t.Node, replacement: Hole): Edit {
    return this.edit(spanOf(node), {
      kind: 'replace',
      node: refTo(node),
      code: toCode(replacement),
    });
  }

  /** A name for an export, `default` or `*`. It is imported once an applied edit uses it. */
  imported(source: string, name: string, options: ImportOptions = {}): Imported {
    const local = this.existingName(source, name, options) ?? this.newName(source, name, options);
    const request = { source, name, local, ...(options.typeOnly && { typeOnly: true }) };
    return { local, parts: [{ request }] };
  }

  /** Adds an import that no new code holds, as when old code goes on using its name. */
  addImport({ parts: [part] }: Imported): Edit {
    if (typeof part !== 'object' || !('request' in part)) throw new Error('that is no import');
    return this.edit(TOP, { kind: 'add-import', request: part.request });
  }

  /** Adds an import under a name that the caller has proven free. */
  addImportAs(request: ImportRequest): Edit {
    return this.edit(TOP, { kind: 'add-import', request });
  }

  importForEffects(source: string): Edit {
    return this.edit(TOP, { kind: 'add-import', request: { source } });
  }

  /** Removes an import even though its name is still used, as when another takes the name over. */
  removeImport(local: string): Edit {
    return this.edit(TOP, { kind: 'drop-import', local, onlyIfUnused: false });
  }

  /** Vouches that a module has no effects, so that its import may go with its last use. */
  dropImportIfUnused(local: string): Edit {
    return this.edit(TOP, { kind: 'drop-import', local, onlyIfUnused: true });
  }

  /** `name`, or else `name2` and so on, for a new top-level variable. */
  freeName(name: string): string {
    let free = name;
    for (let count = 2; !isNameFree(this.script, free) || this.claims.has(free); count++)
      free = `${name}${count}`;
    return free;
  }

  /** `target` is a class, its body or an object literal. Write `member` without a comma. */
  addMember(target: t.Node, member: Hole, position: MemberPosition = {}): Edit {
    return this.addition(target, toCode(member), position);
  }

  /** Its comments go with it. */
  removeMember(member: t.Node): Edit {
    const body = refTo(asBody(parentOf(this.script, member)));
    return this.edit(spanOf(member), { kind: 'remove-member', body, member: refTo(member) });
  }

  renameMember(member: t.Node, name: string): Edit {
    if (!('key' in member) || !member.key) throw new Error(`a ${member.type} has no name`);
    const isComputed = 'computed' in member && member.computed;
    const key = IDENTIFIER.test(name) && !isComputed ? name : this.string(name);
    return member.type === 'ObjectProperty' && member.shorthand
      ? this.replace(member, code`${key}: ${member.value}`)
      : this.replace(member.key, key);
  }

  /** Moves a member with its comments and with all other edits inside it. */
  moveMember(member: t.Node, target: t.Node, options: MoveOptions = {}): Edit[] {
    const { prefix = '', suffix = '', as = member } = options;
    const moved = { parts: [prefix, as, suffix].flatMap((hole) => toCode(hole).parts) };
    return [this.removeMember(member), this.addition(target, moved, options, member)];
  }

  /** A method as a function expression. */
  functionOf(method: t.ObjectMethod | t.ClassMethod): Code {
    const keyword = `${method.async ? 'async ' : ''}function${method.generator ? '*' : ''} `;
    return { parts: [keyword, { old: this.signatureAndBody(method) }] };
  }

  /** A method or a function expression as a method called `name`. */
  methodOf(fn: t.ObjectMethod | t.ClassMethod | t.FunctionExpression, name: string): Code {
    const key = IDENTIFIER.test(name) ? name : this.string(name);
    const head = `${fn.async ? 'async ' : ''}${fn.generator ? '*' : ''}${key}`;
    return { parts: [head, { old: this.signatureAndBody(fn) }] };
  }

  /** Adds top-level statements after the imports. */
  declare(statements: Hole): Edit {
    return this.edit(TOP, { kind: 'declare', code: toCode(statements) });
  }

  /** Adds statements at the start of a function, and gives an arrow a block if it has none. */
  prepend(fn: t.Function, statements: Hole): Edit {
    const { start } = spanOf(fn.body);
    return this.edit(
      { start, end: start },
      { kind: 'prepend', fn: refTo(fn), code: toCode(statements) },
    );
  }

  removeStatement(statement: t.Node): Edit {
    return this.edit(spanOf(statement), { kind: 'remove-statement', node: refTo(statement) });
  }

  private edit(span: Span, operation: Operation): ScriptEdit {
    const text = 'code' in operation ? draftOf(this.script.text, operation.code) : '';
    return { ...span, text, operation };
  }

  private addition(
    target: t.Node,
    member: Code,
    { at = 'end', after, joins }: MemberPosition,
    origin?: t.Node,
  ): Edit {
    const node = asBody(target);
    if (after && parentOf(this.script, after) !== node)
      throw new Error('a member can only follow one of the same body');
    const body = refTo(node);
    const operation: AddMember = {
      kind: 'add-member',
      body,
      code: member,
      position: after ? refTo(after) : at,
    };
    if (joins) operation.joins = true;
    if (origin) operation.origin = refTo(origin);
    return this.edit({ start: body.end - 1, end: body.end - 1 }, operation);
  }

  private signatureAndBody(fn: t.ObjectMethod | t.ClassMethod | t.FunctionExpression): Span {
    const { script } = this;
    let start = ('key' in fn ? fn.key.end : fn.id?.end) ?? spanOf(fn).start;
    while (!/[(<]/.test(script.text.charAt((start = nextToken(script, start))))) start++;
    return { start, end: spanOf(fn).end };
  }

  private existingName(
    source: string,
    name: string,
    { typeOnly, at }: ImportOptions,
  ): string | undefined {
    return importsOf(this.script)
      .filter((statement) => statement.source.value === source)
      .flatMap((statement) =>
        statement.specifiers.filter((each) => typeOnly || !isTypeOnly(statement, each)),
      )
      .find(
        (each) => importedName(each) === name && isImportVisible(this.script, each.local.name, at),
      )?.local.name;
  }

  private newName(source: string, name: string, { as, orAs, at, replaces }: ImportOptions): string {
    if (as === undefined && (name === 'default' || name === '*'))
      throw new Error(`the ${name} import of ${source} needs a name in \`as\``);
    const wish = as ?? name;
    const owner = /[a-z][a-z\d]*/i.exec(source)?.[0] ?? 'imported';
    const alias = orAs ?? (/^[A-Z]/.test(wish) ? capitalized(owner) : owner) + capitalized(wish);
    const meaning = `${source} ${name}`;
    for (let count = 0; ; count++) {
      const local = [wish, alias][count] ?? `${alias}${count}`;
      const isUnclaimed = (this.claims.get(local) ?? meaning) === meaning;
      if (!isUnclaimed || !isNameFree(this.script, local, at, replaces)) continue;
      this.claims.set(local, meaning);
      return local;
    }
  }
}

export const editorOf = memoizeWeakly((script: Script): Editor => new Editor(script));
