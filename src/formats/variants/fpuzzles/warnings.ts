// Signs that a puzzle has rules beyond those that its keys state.
import { quoted } from '../../plain-text.js';
import { squeezed } from '../../words/keywords.js';
import { type Fields, isNote } from './item.js';

const NOT_RULES = [
  ...['size', 'grid', 'title', 'author', 'ruleset', 'successMessage', 'metadata', 'solution'],
  ...['disabledlogic', 'truecandidatesoptions', 'highlightConflicts', 'fogofwar', 'foglight', 'triggereffect'],
];
const DRAWINGS = ['line', 'rectangle', 'circle', 'text', 'cage'];
const NUMBERED = ['killercage', 'littlekillersum', 'sandwichsum', 'xsum', 'skyscraper'];
const TAGS = ['fromConstraint', 'isNewConstraint', 'isLLConstraint'];

const isEmpty = (value: unknown): boolean => !value || (typeof value === 'object' && Object.keys(value).length === 0);

const itemsOf = (list: unknown): Fields[] => (Array.isArray(list) ? list.filter((item) => !isEmpty(item)) : []);

/** Whether the rule that a drawing names, such as "German Whispers", has its key. */
function isStated(name: string, json: Fields): boolean {
  const rule = squeezed(name).replace(/lines?$/, '');
  return Object.keys(json).some(
    (key) =>
      !DRAWINGS.includes(key) && !isEmpty(json[key]) && (key.includes(rule) || rule.includes(key.replace(/line$/, ''))),
  );
}

/** The picture of a stated rule, or a cage that carries fog or metadata. */
const isAccountedFor = (item: Fields, json: Fields): boolean =>
  (typeof item.fromConstraint === 'string' ? isStated(item.fromConstraint, json) : TAGS.some((tag) => item[tag])) ||
  (typeof item.value === 'string' && /^(?:FOW|FOGLIGHT|[\w ]+:.*)$/is.test(item.value));

export function warningsOf(json: Fields, ruleKeys: readonly string[], unknownNegatives: readonly unknown[]): string[] {
  const known = [...NOT_RULES, ...DRAWINGS, ...ruleKeys];
  const unknown = Object.keys(json).filter((key) => !known.includes(key) && !isEmpty(json[key]));
  const drawings = DRAWINGS.filter((key) => itemsOf(json[key]).some((item) => !isAccountedFor(item, json)));
  const notes = NUMBERED.flatMap((key) => itemsOf(json[key]).map(({ value }) => value)).filter(isNote);
  const findings: [string, readonly unknown[]][] = [
    ['unknown keys', unknown],
    ['unknown negative constraints', unknownNegatives],
    ['drawings that belong to no rule', drawings],
    ['clues that are not numbers', [...new Set(notes)]],
  ];
  return findings
    .filter(([, found]) => found.length > 0)
    .map(
      ([what, found]) => `the rules may be incomplete: ignored ${what} (${found.slice(0, 10).map(quoted).join(', ')})`,
    );
}
