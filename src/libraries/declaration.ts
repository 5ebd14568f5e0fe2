// The one model of what a library's authors declared deprecated, whatever the source.
import { manual, type Details, type Usage } from '../core/usage.js';

export interface Declaration extends Omit<Details, 'accept'> {
  what: string;
  /** The authors' own words. */
  message: string;
  /** Where it is declared: an absolute path, and an offset in that file. */
  path: string;
  at: number;
}

const NAME = /[`'"<]*(?!https?:)(-{0,2}[\w$][\w$/:.-]*?)(?:\(\))?[`'">]*/.source;
const NOUN =
  '(?: (?:component|hook|function|class|type|interface|constant|prop|property|option|key|field|attribute|event|slot|part|method|element|CSS (?:custom )?property|CSS part))?';

/** One name and no condition: "Use Text with font=…" and "Use A or B" are no renames. */
const REPLACEMENT = new RegExp(
  String.raw`(?<!\b(?:not|don't|never|your|the|its|an?|of|for|in) )\b(?:use|prefer|(?:replaced|superseded) (?:by|with)|renamed to|in favou?r of) (?:the )?(?:new )?${NAME}${NOUN}(?: instead)?(?:[.;!](?:\s|$)|$)`,
  'i',
);

/** `{@link Tab#close the method}`, `{@linkcode close | label}` and `[close](https://…)`. */
const JSDOC_LINK = /\{@link(?:code|plain)? ([^\s|}]+)[^}]*\}/g;
const MARKDOWN_LINK = /\[([^\]]+)\]\([^)]*\)/g;

/** A manifest puts the advice in brackets, before the description: "(use `start` instead) icon". */
const LEADING_ASIDE = /^\(((?:[^()]|\(\))*)\)/;

/** Only the method in "`z.looseObject()` or `.loose()`" can take the place of a method. */
const METHOD = /(?:`\w+\.\w+\(\)` or )?`\.(\w+\(\))`(?: or `\w+\.\w+\(\)`)?/g;

const TIME =
  /\b(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?|[QH]\d)\b/;

function replacementIn(message: string): string | undefined {
  const plain = message
    .replace(/^(?=\{@link[^}]*\}\.?$)/, 'Use ')
    .replace(JSDOC_LINK, (_, target: string) => `\`${target.replace(/^#/, '').replace('#', '.')}\``)
    .replace(MARKDOWN_LINK, '$1')
    .replace(METHOD, '`$1`');
  return (REPLACEMENT.exec(LEADING_ASIDE.exec(plain)?.[1] ?? '') ?? REPLACEMENT.exec(plain))?.[1];
}

/** The version that follows `lead`, at once or after a product's name: "in Acme UI v6.0". */
function versionAfter(message: string, lead: string): string | undefined {
  const form = new RegExp(
    String.raw`(?:${lead}):? ((?:[\w@/-]+(?:\.\w+)? ){0,4}?)[(\`]?(?:[\w@/-]+@)?(v?\d+(?:\.\d+)*)(?![\w-]| (?:day|week|month|year|release|version|major|minor)s\b)`,
    'gi',
  );
  return [...message.matchAll(form)].find(([, between = '', version = '']) => {
    if (/\b(?:favou?r|of|to|for|by|with|and|or|use|after)\b/.test(between)) return false;
    // A bare number is a version only after a name, and never after a month.
    const isNamed = /^(?:the )?$|(?:[A-Z]\S*|version|release) $/.test(between);
    return /^v|\./i.test(version) || (isNamed && !TIME.test(between));
  })?.[2];
}

/** What the wording of a message says. */
export function readMessage(
  text: string,
): Pick<Declaration, 'message' | 'replacement' | 'since' | 'removal'> {
  const message = text.replace(/\s+/g, ' ').trim();
  return {
    message,
    replacement: replacementIn(message),
    since: versionAfter(message, String.raw`^in|\bsince|(?<!removed )\bas of|deprecated in`),
    removal: versionAfter(
      message,
      'removal target|(?:remov(?:ed?|al)|dropped|deleted|go(?:es|ing)? away) (?:in|from|as of|starting (?:in|with))',
    ),
  };
}

export function describe({ what, message, removal }: Declaration): string {
  const words = message ? `: ${message.replace(/(?<![.!?])$/, '.')}` : '.';
  return `\`${what}\` is deprecated${words}${removal && !message.includes(removal) ? ` Removal: ${removal}.` : ''}`;
}

export function detailsOf({ replacement, since, removal }: Declaration): Details {
  return { replacement, since, removal };
}

/** Whether `--accept` names any of `names`, and the replacement if it gives its own. */
export function acceptance(
  accept: string[] | undefined,
  names: string[],
): { replacement?: string } | undefined {
  const match = accept?.map((entry) => entry.split('=')).find(([old = '']) => names.includes(old));
  return match && { replacement: match[1] };
}

/** A usage that needs a person, in the authors' words. `accept` would apply their suggestion. */
export function listed<Reason extends string>(
  at: number,
  reason: Reason,
  declaration: Declaration,
  accept?: string,
): Usage<Reason> {
  return {
    ...manual(at, reason, describe(declaration)),
    deprecation: declaration.what,
    details: { ...detailsOf(declaration), accept },
  };
}
