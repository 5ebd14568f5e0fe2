// Writes the rewrite of one usage, and remembers whether that took the app's util.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import { fixed, manual, type Usage } from '../../core/usage.js';
import { editorOf, type Editor } from '../../syntax/script/editor.js';
import { code, type Code, type Hole } from '../../syntax/script/editor/code.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { specifierFor } from '../project/utilities.js';
import type { ScriptContext } from '../script-transform.js';
import { splitAtEnd } from './members.js';
import { hasOwnStore } from './project.js';
import { kindOf, type Kind } from './receivers.js';
import { arraysUtil } from './support.js';

export type Reason = 'unknown-receiver' | 'path-in-string' | 'unusual-use' | 'no-place-for-util';

export class Site {
  readonly script: Script;
  readonly editor: Editor;
  private usesUtil = false;

  constructor(
    readonly context: ScriptContext,
    /** Where the usage is reported, and where new names must be visible. */
    readonly at: t.Node,
  ) {
    this.script = context.script;
    this.editor = editorOf(context.script);
  }

  /** A store of the app's own may give native arrays. */
  kindOf(node: t.Node): Kind {
    const kind = kindOf(this.script, node);
    return kind === 'proxy' && hasOwnStore(this.context.home) ? 'unknown' : kind;
  }

  ember(module: string, name: string): Code {
    return this.editor.imported(module, name, { at: this.at });
  }

  util(name: 'emberArray' | 'firstOf' | 'lastOf'): Code {
    this.usesUtil = true;
    const { home } = this.context;
    const util = arraysUtil(home);
    const source = util && (specifierFor(home, this.script.path, util.module) ?? util.name);
    return this.editor.imported(source ?? 'utils/arrays', name, { at: this.at });
  }

  /** Reads `path` from `object`. `get` writes the part before the first array. */
  read(object: Hole, path: string, get?: (path: string) => Hole): Hole {
    const split = splitAtEnd(path);
    if (!split) {
      const key = this.editor.string(path);
      return get?.(path) ?? code`${this.ember('@ember/object', 'get')}(${object}, ${key})`;
    }
    const list = split.before ? this.read(object, split.before, get) : object;
    const end = this.util(`${split.end}Of`);
    return split.after
      ? code`${end}(${list}, ${this.editor.string(split.after)})`
      : code`${end}(${list})`;
  }

  fixed(message: string, edits: Edit[]): Usage<Reason> {
    const usage = fixed(spanOf(this.at).start, message, edits);
    if (!this.usesUtil) return usage;
    const util = arraysUtil(this.context.home);
    return util
      ? { ...usage, fileEdits: util.fileEdits }
      : this.listed('no-place-for-util', 'The rewrite needs a util, and no app was found for it.');
  }

  listed(reason: Reason, message: string): Usage<Reason> {
    return manual(spanOf(this.at).start, reason, message);
  }
}
