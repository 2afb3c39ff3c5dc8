import { type CentreDay, LAST_DATE, yearOf } from '@rollbook/conventions';
import {
  type Effect,
  effectOnView,
  type Effects,
  type Fact,
  type Preview,
  type ViewDeclaration,
} from '@rollbook/declarations';
import { DayOpened, HolidayAdded } from './calendars/calendars';
import { holidaysView } from './calendars/holidays-view';
import { draftCouponsView } from './drafts/draft-coupons-view';
import { draftNamesView } from './drafts/draft-names-view';
import { draftsView } from './drafts/drafts-view';
import { entitiesView } from './entities/entities-view';
import { type OfEntity } from './entities/entity-facts';
import { familiesView } from './families/families-view';
import { allSeries } from './series/series';
import { seriesChangesView } from './series/series-changes-view';
import { keyOf, type SeriesKey, seriesName, SeriesRolled } from './series/series-rolled';
import { tenorsView } from './series/tenors-view';
import { tranchesView } from './tranches/tranches-view';
import { constituentsView } from './versions/constituents-view';
import { seriesThatHeld } from './versions/holders';
import { VersionAnnounced } from './versions/version-announced';
import { versionsView } from './versions/versions-view';

type FactTypes = readonly { readonly type: string }[];

/** Gives some effects only the changes of their own types, and spares them a preview that has none. */
export function onChangesTo(types: FactTypes, effects: Effects): Effects {
  const names = new Set(types.map(({ type }) => type));
  return (preview) => {
    const changes = preview.changes.filter(({ type }) => names.has(type));
    return changes.length === 0 ? [] : effects({ ...preview, changes });
  };
}

/** Effects are taken at the end of time, so that they show whatever the dates of the facts. */
export const effectOnList = (title: string, view: ViewDeclaration, preview: Preview): Effect =>
  effectOnView(title, view, {}, preview, LAST_DATE);

const isOfCalendar = (fact: Fact): fact is Fact<CentreDay> => HolidayAdded.is(fact) || DayOpened.is(fact);

/** The series that were rolled or announced, that hold a name concerned, or whose dates a holiday may move. */
function seriesTouched({ before, after, changes }: Preview): readonly SeriesKey[] {
  const rolls = changes.flatMap((fact) => (SeriesRolled.is(fact) || VersionAnnounced.is(fact) ? [fact.data] : []));
  if (changes.some(isOfCalendar)) return [...allSeries(after), ...rolls];
  const entities = new Set(changes.flatMap(({ data }) => (data as Partial<OfEntity>).entity ?? []));
  const holders = [...entities].flatMap((entity) => [
    ...seriesThatHeld(before, entity),
    ...seriesThatHeld(after, entity),
  ]);
  return [...rolls, ...holders];
}

export function effectsOnSeries(preview: Preview): Effect[] {
  const views = { Versions: versionsView, Tranches: tranchesView, Constituents: constituentsView, Tenors: tenorsView };
  const rolls = preview.changes.flatMap((fact) => (SeriesRolled.is(fact) ? [fact.data] : []));
  return [
    ...effectsOnEach(preview, rolls, { 'Changes at the roll': seriesChangesView }),
    ...effectsOnEach(preview, seriesTouched(preview), views),
  ];
}

export function effectsOnDrafts(preview: Preview): Effect[] {
  const drafts = preview.changes.map(({ data }) => data as SeriesKey);
  const views = { 'Names in the draft': draftNamesView, 'Coupons for the draft': draftCouponsView };
  return [effectOnList('Drafts', draftsView, preview), ...effectsOnEach(preview, drafts, views)];
}

export function effectsOnReferenceData(preview: Preview): Effect[] {
  const years = new Set(preview.changes.flatMap((fact) => (isOfCalendar(fact) ? [yearOf(fact.data.date)] : [])));
  return [
    effectOnList('Families', familiesView, preview),
    effectOnList('Entities', entitiesView, preview),
    ...[...years].map((year) => effectOnView(`Holidays of ${year}`, holidaysView, { year }, preview, LAST_DATE)),
  ];
}

function effectsOnEach(
  preview: Preview,
  series: readonly SeriesKey[],
  views: Record<string, ViewDeclaration<SeriesKey>>,
): Effect[] {
  return [...new Map(series.map((key) => [seriesName(key), keyOf(key)]))].flatMap(([name, key]) =>
    Object.entries(views).map(([title, view]) => effectOnView(`${title} of ${name}`, view, key, preview, LAST_DATE)),
  );
}
