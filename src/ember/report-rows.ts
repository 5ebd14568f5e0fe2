// Deprecations that are only listed are rows of data.
import type { ASTv1 } from '@glimmer/syntax';
import type { Span } from '../core/edits.js';
import { manual, type Usage } from '../core/usage.js';
import type { Call } from '../syntax/template/template-index.js';
import type { TemplateContext } from './template-transform.js';

export interface Row<Find> {
  deprecation: string;
  /** Names the usage in a message. Default: its own first words. */
  what?: string;
  advice: string;
  /** Text without which the row finds nothing. */
  trigger: RegExp;
  find: Find;
}

export type TemplateRow = Row<(context: TemplateContext) => ASTv1.Node[]>;

/** Rows are keyed by their reason code. */
export function describeRows(rows: Record<string, Row<unknown>>): {
  deprecations: string[];
  reasons: Record<string, string>;
  trigger: RegExp;
} {
  const all = Object.values(rows);
  return {
    deprecations: [...new Set(all.map(({ deprecation }) => deprecation))],
    reasons: Object.fromEntries(
      Object.entries(rows).map(([reason, { advice }]) => [reason, advice]),
    ),
    trigger: new RegExp(all.map(({ trigger }) => trigger.source).join('|')),
  };
}

export function listRows<Find>(
  rows: Record<string, Row<Find>>,
  text: string,
  spans: (find: Find) => Span[],
): Usage[] {
  return Object.entries(rows).flatMap(([reason, { deprecation, what, trigger, find }]) =>
    (trigger.test(text) ? spans(find) : []).map(({ start, end }) => {
      const name = what ?? `\`${text.slice(start, end).replace(/(?<=^.{50}).+|[\r\n].*/s, '…')}\``;
      return {
        ...manual(start, reason, `${name} is deprecated${what ? '' : ' in this form'}.`),
        deprecation,
      };
    }),
  );
}

export function listTemplateRows(
  rows: Record<string, TemplateRow>,
  context: TemplateContext,
): Usage[] {
  const { template } = context;
  return listRows(rows, template.text, (find) => find(context).map((node) => template.span(node)));
}

/** Finds the callee of each call of `name` that passes `test`. */
export function callsOf(
  name: string,
  test: (call: Call, context: TemplateContext) => unknown = () => true,
): TemplateRow['find'] {
  return (context) =>
    context.template.index.calls
      .filter((call) => call.name === name && test(call, context))
      .map(({ node }) => node.path);
}
