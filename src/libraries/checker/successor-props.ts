// A component's replacement may deprecate a prop that is given to it, and one run should settle both.
import { findNodes } from '../../syntax/script/query.js';
import { spanOf } from '../../syntax/script/script.js';
import { propsOfComponent } from './answers.js';
import { aliasChain, tagOf } from './tags.js';
import type { Candidate, ProposerContext, Use } from './use.js';
import { toUse } from './uses.js';

/** The props on the candidate's tags that only the replacement deprecates. */
export function propsOfSuccessor(
  { uses, replacement }: Candidate,
  known: Use[],
  context: ProposerContext,
): Use[] {
  const { script, types } = context;
  const site = uses[0]?.site;
  const tags = findNodes(script, 'JSXOpeningElement').filter(({ name }) =>
    uses.some(({ node }) => node === name),
  );
  if (!types || !replacement || site?.form !== 'import' || tags.length === 0) return [];
  const { checker } = types;
  const component = aliasChain(checker, types.exportOf(site.statement.source, replacement)).at(-1);
  const [owner] = component ? propsOfComponent(checker)(component) : [];
  return tags.flatMap(({ attributes }) =>
    attributes.flatMap((attribute) => {
      if (
        attribute.type !== 'JSXAttribute' ||
        known.some(({ at }) => at === spanOf(attribute).start)
      )
        return [];
      const name = script.source(attribute.name);
      const symbol = types.propertyOf(owner, name);
      const tag = tagOf(checker, symbol);
      const names = [`${site.name}.${name}`, `${replacement}.${name}`, name];
      return (
        (tag &&
          toUse(
            { kind: 'prop', node: attribute.name, name, names, symbol, owner },
            tag,
            site,
            context,
          )) ??
        []
      );
    }),
  );
}
