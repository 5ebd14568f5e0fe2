// Lets a transform think of one script at a time.
import type { Description } from '../core/transform.js';
import type { Usage } from '../core/usage.js';
import type { Transform } from '../project/transform.js';
import type { Script } from '../syntax/script/script.js';
import { emberContext, type EmberContext } from './context.js';
import { withinGoal } from './goal.js';
import { checkWrittenNames, COMMON_REASONS, type CommonReason } from './templates/written-names.js';

export interface ScriptContext extends EmberContext {
  script: Script;
}

interface ScriptTransform<Reason extends string> extends Description<Reason> {
  kind?: 'file' | 'spanning';
  /** Text without which the transform has nothing to do. */
  trigger: RegExp;
  /** Saves the parse of a file that something else rules out. */
  suits?: (context: EmberContext) => boolean;
  findInScript: (context: ScriptContext) => Usage<NoInfer<Reason>>[];
}

export function scriptTransform<Reason extends string>({
  kind = 'file',
  trigger,
  suits = () => true,
  findInScript,
  ...description
}: ScriptTransform<Reason>): Transform<Reason | CommonReason> {
  return withinGoal<Reason | CommonReason>({
    ...description,
    reasons: { ...description.reasons, ...COMMON_REASONS },
    kind,
    fileKinds: ['script'],
    mayApply: (file, context) => trigger.test(file.text) && suits(emberContext(file, context)),
    find(file, given) {
      const context = emberContext(file, given);
      const usages = findInScript({ ...context, script: file.script() });
      return kind === 'spanning' ? checkWrittenNames(usages, file, context.project) : usages;
    },
  });
}

/** One transform out of two that look at different parts of a file. The first describes it. */
export function together<Reason extends string>(
  first: Transform<Reason>,
  second: Transform<Reason>,
): Transform<Reason> {
  const applying = (...visit: Parameters<Transform['find']>): Transform<Reason>[] =>
    [first, second].filter(
      ({ fileKinds, mayApply }) =>
        fileKinds.some((kind) => kind === visit[0].kind) && mayApply(...visit),
    );
  return {
    ...first,
    deprecations: [...new Set([...first.deprecations, ...second.deprecations])],
    reasons: { ...first.reasons, ...second.reasons },
    fileKinds: [...new Set([...first.fileKinds, ...second.fileKinds])],
    mayApply: (file, context) => applying(file, context).length > 0,
    find: (file, context) => applying(file, context).flatMap(({ find }) => find(file, context)),
  };
}
