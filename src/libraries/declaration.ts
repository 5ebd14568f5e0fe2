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

const NAME = /[`'"<]*(?:\{@link(?:code)? )?(-{0,2}[\w$][\w$/:.-]*?)(?:\(\))?\}?[`'">]*/.source;
const NOUN =
  '(?: (?:component|hook|function|class|type|prop|property|attribute|event|slot|part|method|element|CSS (?:custom )?property|CSS part))?';

/** One name and no condition: "Use Text with font=…" and "Use A or B" are no renames. */
const REPLACEMENT = new RegExp(
  String.raw`(?<!\b(?:not|don't|never|your|the|its|an?|of|for|in) )\b(?:use|prefer|replaced (?:by|with)|renamed to|in favou?r of) (?:the )?(?:new )?${NAME}${NOUN}(?: instead)?(?:[.;](?:\s|$)|$)`,
  'i',
);

/** What the wording of a message says. */
export function readMessage(
  text: string,
): Pick<Declaration, 'message' | 'replacement' | 'since' | 'removal'> {
  const message = text.replace(/\s+/g, ' ').trim();
  const versionAfter = (words: string): string | undefined =>
    new RegExp(String.raw`(?:${words}) (?:version )?(v?\d+(?:\.\d+)*)(?![\w-])`, 'i').exec(
      message,
    )?.[1];
  return {
    message,
    replacement: REPLACEMENT.exec(message)?.[1],
    since: versionAfter('^in|\\bsince|\\bas of|deprecated in'),
    removal: versionAfter('removal target|remov(?:ed|al) in'),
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
