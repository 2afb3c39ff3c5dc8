import { type Effect, type Row } from '@rollbook/client';
import { counted } from '../../format/figures';
import { figureOfKind } from '../../format/places';
import { inWords, midSentence, textOf } from '../../format/words';
import { Panel } from '../../ui/panel';

/** A correction of a roll changes rows that were there before, and is better read as a table of old and new. */
export const isOfNewRoll = ({ view, changes }: Effect): boolean =>
  view?.name === 'series-changes' && changes.every(({ before }) => !before);

const percent = (weight: Row[string] | undefined): string => `${figureOfKind('weightPct', weight)}%`;
const groundOf = ({ ground }: Row): string => (ground ? midSentence(inWords(textOf(ground))) : '');

interface NamesProps {
  readonly title: string;
  readonly tone: string;
  readonly names: readonly Row[];
  readonly detailOf: (name: Row) => string;
}

function Names({ title, tone, names, detailOf }: NamesProps) {
  return (
    <div>
      <h3>
        {title} <span className={`badge tone-${tone}`}>{names.length}</span>
      </h3>
      <ul aria-label={title}>
        {names.map((name) => (
          <li key={textOf(name.entity)}>
            {name.entity} <span className="faint figure">{detailOf(name)}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** The names that a roll takes out and brings in, against the series before it. */
export function RollChanges({ effect: { title, changes } }: { effect: Effect }) {
  const rows = changes.map(({ after }) => after).filter((row) => row !== null);
  const those = (change: string): Row[] => rows.filter((row) => row.change === change);
  const [removed, reweighted] = [those('removed'), those('reweighted')];
  return (
    <Panel title={title}>
      <div className="roll-changes">
        <Names title="Going out" tone="bad" names={those('excluded')} detailOf={groundOf} />
        <Names
          title="Coming in"
          tone="good"
          names={those('included')}
          detailOf={({ weightPct }) => percent(weightPct)}
        />
        {removed.length > 0 && (
          <Names title="Already gone from the last series" tone="warn" names={removed} detailOf={groundOf} />
        )}
      </div>
      {reweighted.length > 0 && (
        <details className="reweighted">
          <summary>New weights for {counted(reweighted.length, 'name')}</summary>
          <ul>
            {reweighted.map(({ entity, previousWeightPct, weightPct }) => (
              <li key={textOf(entity)}>
                {entity}{' '}
                <span className="faint figure">
                  {percent(previousWeightPct)} → {percent(weightPct)}
                </span>
              </li>
            ))}
          </ul>
        </details>
      )}
    </Panel>
  );
}
