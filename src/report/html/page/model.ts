// The findings as the page lists, counts and filters them.
import type { PageData, PageFile, PageFinding } from '../data.js';

export interface Row extends PageFinding {
  source: PageFile;
  folder: string;
  /** What the search looks in, in lower case. */
  text: string;
}

/** An empty value lets all pass, except that kept findings are shown only when asked for. */
export type Filters = Record<'status' | 'major' | 'kind' | 'folder' | 'text', string>;

export const STATUS_NAMES = { manual: 'Needs a person', automatic: 'Automatic', kept: 'Kept' };
export const NO_MAJOR = 'none';

const STATUS_ORDER = Object.keys(STATUS_NAMES);
const FOLDER_DEPTH = 2;
/** Enough for any line that a person wrote, and a bound for a minified one. */
const SEARCHED_LENGTH = 500;

/** Each file's folder, down to two levels below the folder that holds them all. */
function foldersOf(files: PageFile[]): string[] {
  const paths = files.map(({ path }) => path.split('/').slice(0, -1));
  const [first = []] = paths;
  const differs = first.findIndex((name, depth) => paths.some((path) => path[depth] !== name));
  const depth = (differs < 0 ? first.length : differs) + FOLDER_DEPTH;
  const folders = paths.map((path) => path.slice(0, depth).join('/'));
  const parents = new Set(
    paths.flatMap((path) => path.slice(0, depth).map((_, at) => path.slice(0, at).join('/'))),
  );
  return folders.map((folder) => {
    if (folder === '') return 'The top folder';
    return parents.has(folder) ? `${folder} (without subfolders)` : folder;
  });
}

/** What needs a person comes first, and then what blocks the nearest major. */
export function rowsOf({ findings, files }: PageData): Row[] {
  const folders = foldersOf(files);
  const rank = ({ status, major = 999 }: Row): number =>
    STATUS_ORDER.indexOf(status) * 1000 + major;
  return findings
    .map((finding): Row => {
      const { file, line, column, message, deprecation, transform, reason } = finding;
      const source = files[file] ?? { path: '', lines: {} };
      const code = source.lines[line]?.slice(
        Math.max(0, column - SEARCHED_LENGTH),
        column + SEARCHED_LENGTH,
      );
      const text = [
        `${source.path}:${line}:${column}`,
        code,
        message,
        deprecation,
        transform,
        reason,
      ];
      return {
        ...finding,
        source,
        folder: folders[file] ?? '',
        text: text.join('\n').toLowerCase(),
      };
    })
    .sort((a, b) => rank(a) - rank(b));
}

export function filterRows(rows: Row[], { status, major, kind, folder, text }: Filters): Row[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  return rows.filter(
    (row) =>
      (status ? row.status === status : row.status !== 'kept') &&
      (!major || String(row.major ?? NO_MAJOR) === major) &&
      (!kind ||
        kind === `transform:${row.transform}` ||
        kind === `deprecation:${row.deprecation}`) &&
      (!folder || row.folder === folder) &&
      words.every((word) => row.text.includes(word)),
  );
}

export interface Counts {
  automatic: number;
  manual: number;
}

export function countOf(rows: Row[]): Counts {
  const count = (status: Row['status']): number =>
    rows.filter((row) => row.status === status).length;
  return { automatic: count('automatic'), manual: count('manual') };
}
