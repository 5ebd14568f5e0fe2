// The tags, style sheets and scripts of a file of any kind.
import { attempt } from '../../core/attempt.js';
import { cssDialect } from '../css.js';
import type { SourceFile } from '../source-file.js';
import { fromFramework } from './framework.js';
import { fromTemplate } from './glimmer.js';
import { fromHtml, withoutMustaches } from './html.js';
import { merge, type Markup } from './model.js';
import { fromBlock, fromEmbeddedScript, fromScript } from './script.js';

export function markupOf(file: SourceFile): Markup {
  const whole = { text: file.text, start: 0 };
  switch (file.kind) {
    case 'css':
      return { tags: [], styles: [whole] };
    case 'preprocessed-css':
      return { tags: [], styles: [{ ...whole, dialect: cssDialect(file.path), isLoose: true }] };
    case 'html':
      return fromHtml(whole, fromEmbeddedScript);
    case 'component':
      return merge(fromFramework(whole, /\.vue$/i.test(file.path) ? 'vue' : 'svelte', fromBlock));
    case 'script':
      return merge([...file.templates().templates.map(fromTemplate), fromScript(file.script())]);
    case 'template': {
      const hosted = attempt(() => file.templates().templates);
      // Plain Handlebars may hold what Glimmer refuses, such as a partial or a block inside a tag.
      return hosted ? merge(hosted.map(fromTemplate)) : fromHtml(withoutMustaches(whole));
    }
    default:
      return merge([]);
  }
}
