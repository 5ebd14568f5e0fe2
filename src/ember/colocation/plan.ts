// One plan for all of an app's templates, since a class can move only together with its subclasses.
import { posix } from 'node:path';
import type { FileEdit } from '../../core/usage.js';
import { lineEndAt } from '../../syntax/lines.js';
import { classOf } from '../classes/classes.js';
import { withoutExtension } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { prepareBuild } from './build.js';
import { candidatesOf, isPodFile, type Candidate } from './candidates.js';
import { heirsOf, type Heirs } from './heirs.js';
import { mendImports, type ScriptMove } from './imports.js';
import { ownLayout, type OwnLayout } from './layout.js';
import { borrowedClass, obstacleTo, resolvedScript } from './obstacles.js';
import type { Obstacle } from './reasons.js';

export type Verdict = { candidate: Candidate } & (Obstacle | { fileEdits: FileEdit[] });

interface Mover {
  layout: OwnLayout;
  heirs: Heirs;
  build: FileEdit[];
}

/** By the template's path. `isIncluded` says whether the run may move a template. */
export function planColocation(
  app: EmberPackage,
  isIncluded: (path: string) => boolean,
): Map<string, Verdict> {
  const all = candidatesOf(app);
  const verdicts = new Map<string, Verdict>();
  const movers = new Map<Candidate, Mover>();
  const leave = (candidate: Candidate, obstacle: Obstacle): void => {
    movers.delete(candidate);
    verdicts.set(candidate.template, { candidate, ...obstacle });
  };
  const inherits = (path: string): Obstacle => ({
    reason: 'subclass-template',
    message: `A subclass would render this template, and not what ${app.project.relative(path)} gives it.`,
  });

  for (const candidate of all.filter(({ template }) => isIncluded(template))) {
    const layout = ownLayout(candidate);
    const build = obstacleTo(candidate, layout, all) ?? prepareBuild(candidate.home);
    if (!Array.isArray(build)) {
      leave(candidate, build);
      continue;
    }
    const heirs = heirsOf(candidate, layout.edits.length > 0, all);
    if (heirs.blocker) leave(candidate, inherits(heirs.blocker));
    else movers.set(candidate, { layout, heirs, build });
  }
  for (let before = Infinity; movers.size < before;) {
    before = movers.size;
    for (const [candidate, { heirs }] of movers) {
      const staying = heirs.needs.find((other) => !movers.has(other));
      if (staying) leave(candidate, inherits(staying.template));
    }
  }

  const mended = mendImports(
    app,
    [...movers.keys()].flatMap((each) => scriptMove(each) ?? []),
  );
  for (const [candidate, { layout, heirs, build }] of movers) {
    const { template, stem, script, reexports } = candidate;
    const move = scriptMove(candidate);
    const fileEdits: FileEdit[] = [
      { kind: 'move', path: template, to: `${stem}.hbs` },
      ...reexports.map((path): FileEdit => ({ kind: 'delete', path })),
      // A line end after it would be rendered.
      ...heirs.yields.map((path): FileEdit => ({ kind: 'create', path, text: '{{yield}}' })),
      ...newScripts(candidate),
      ...build,
    ];
    if (script && layout.edits.length > 0)
      fileEdits.push({ kind: 'edit', path: script, edits: layout.edits });
    if (move)
      fileEdits.push(
        { kind: 'move', path: move.from, to: move.to },
        ...(mended.get(move.from) ?? []),
      );
    verdicts.set(template, { candidate, fileEdits });
  }
  return verdicts;
}

function scriptMove({ script, stem, tree }: Candidate): ScriptMove | undefined {
  if (!script || !isPodFile(script)) return undefined;
  return { from: script, to: stem + posix.extname(script), tree };
}

function newScripts(candidate: Candidate): FileEdit[] {
  const { home, name, script, stem, template, tree } = candidate;
  const { files } = home.project;
  const lineEnd = lineEndAt(files.read(template) ?? '', 0);
  const create = (path: string, text: string): FileEdit => ({
    kind: 'create',
    path,
    text: text.replaceAll('\n', lineEnd),
  });

  // The template must not be set on a class that others use too.
  const borrowed = borrowedClass(candidate);
  if (borrowed) {
    const { base } = classOf(home.project, script ?? resolvedScript(candidate) ?? '');
    const parent =
      posix
        .basename(name)
        .replace(/(?:^|[\W_]+)(\w?)/g, (_, first: string) => first.toUpperCase())
        .replace(/^\d*/, '') || 'Parent';
    const subclass =
      base === 'classic-component' ? `${parent}.extend({});` : `class extends ${parent} {}`;
    const text = `import ${parent} from '${borrowed}';\n\nexport default ${subclass}\n`;
    if (!script) return [create(`${stem}.js`, text)];
    const body = files.script(script)?.ast.program.body ?? [];
    const edit = {
      start: body[0]?.start ?? 0,
      end: body.at(-1)?.end ?? 0,
      text: text.trimEnd().replaceAll('\n', lineEnd),
    };
    return [{ kind: 'edit', path: script, edits: [edit] }];
  }
  if (script) return [];

  const fileEdits = home.hasTemplateOnlyComponents ? [] : [create(`${stem}.js`, WRAPPER_CLASS)];
  if (tree === `${home.root}/addon` && !home.isEngine) {
    const { moduleName } = home.config();
    const source = `${moduleName}${withoutExtension(stem)
      .slice(tree.length)
      .replace(/\/index$/, '')}`;
    fileEdits.push(
      create(`${home.root}/app/components/${name}.js`, `export { default } from '${source}';\n`),
    );
  }
  return fileEdits;
}

/** Beside no class, a template has no wrapper element and no `this`. */
const WRAPPER_CLASS =
  "import Component from '@ember/component';\n\nexport default Component.extend({});\n";
