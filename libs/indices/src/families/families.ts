import { didYouMean, type IsoDate, nameKey, Refusal } from '@rollbook/conventions';
import { defineFact, derive, type Facts } from '@rollbook/declarations';
import { BUILT_IN_FAMILIES, FAMILY_ALIASES } from './built-in-families';
import { type Family } from './family';

export const FamilyDefined = defineFact({
  type: 'FamilyDefined',
  keyBy: ['family'],
  describe: ({ family }: Family) => `the family ${family}`,
  restsOn: {
    types: [{ type: 'FamilyDefined' }],
    holds: (facts, { parent }): boolean => parent === undefined || findFamily(facts, parent) !== undefined,
  },
});

/** For the `restsOn` of a fact that needs only its family. */
export const RESTS_ON_FAMILY = {
  types: [FamilyDefined],
  holds: (facts: Facts, { family }: { readonly family: string }): boolean => findFamily(facts, family) !== undefined,
};

interface Retirement {
  readonly family: string;
  /** No roll is due from this day. */
  readonly date: IsoDate;
}

export const FamilyRetired = defineFact<Retirement, 'family'>({
  type: 'FamilyRetired',
  keyBy: ['family'],
  describe: ({ family }) => `the retirement of ${family}`,
  restsOn: RESTS_ON_FAMILY,
});

const familyKey = (name: string): string => nameKey(name).replace(/[._-]/g, '');

/** The built-in families, then users' own. */
export function allFamilies(facts: Facts): Family[] {
  return [...BUILT_IN_FAMILIES, ...facts.all(FamilyDefined).map(({ data }) => data)];
}

const familiesByName = derive((facts) => {
  const byName = new Map<string, Family>();
  for (const family of allFamilies(facts)) {
    byName.set(family.family, family).set(familyKey(family.family), family);
  }
  for (const family of BUILT_IN_FAMILIES) {
    for (const alias of FAMILY_ALIASES[family.family] ?? []) {
      if (!byName.has(familyKey(alias))) byName.set(familyKey(alias), family);
    }
  }
  return byName;
});

/** Matches whatever the case, spacing, dots and hyphens. */
export function findFamily(facts: Facts, name: string): Family | undefined {
  const byName = familiesByName(facts);
  return byName.get(name) ?? byName.get(familyKey(name));
}

/** As findFamily, but refuses a name that is not known. */
export function requireFamily(facts: Facts, name: string, field = 'family'): Family {
  const family = findFamily(facts, name);
  if (family) return family;
  const names = allFamilies(facts).map((each) => each.family);
  const hint = didYouMean(name, names) || ' The families view lists them, and DefineFamily adds one.';
  throw new Refusal('unknown-family', `There is no family ${name}.${hint}`, { field });
}

/** For a view's filter: the one family named, or all where none is. */
export function familiesNamed(facts: Facts, name: string | undefined): Family[] {
  return name === undefined ? allFamilies(facts) : [requireFamily(facts, name)];
}
