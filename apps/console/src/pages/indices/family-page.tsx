import { useParams } from 'react-router';
import { useGo } from '../../address/link';
import { seriesPath } from '../../address/paths';
import { useRows } from '../../data/readings';
import { choiceInWords, textOf } from '../../format/words';
import { ViewPanel } from '../../table/view-panel';
import { Page } from '../../ui/page';
import { Pairs } from '../../ui/panel';
import { CommandLink } from '../../writing/command-link';
import { nextRollPath } from '../commands/guides';
import { SERIES_DISPLAY, TERMS } from './display';

const COLUMNS = ['series', 'status', 'date', ...TERMS.filter((name) => name !== 'currency'), 'lastMaturity'];

export function FamilyPage() {
  const { family = '' } = useParams();
  const go = useGo();
  const [terms] = useRows('families', { family });
  const roll = terms && !terms.retiredOn && (
    <CommandLink type="RollSeries" to={nextRollPath(terms)}>
      Roll the next series
    </CommandLink>
  );
  return (
    <Page title={family} crumbs={[['Indices', '/indices']]} actions={roll}>
      {terms && (
        <Pairs
          look="stats"
          of={{
            'On the run': terms.onTheRun,
            'Next roll': terms.nextRoll,
            Retired: terms.retiredOn,
            Currency: terms.currency,
            'Quoted in': terms.quotedIn,
            Tier: terms.tier,
            Parent: terms.parent,
            'Business days': textOf(terms.centres).split(' ').map(choiceInWords).join(', '),
          }}
        />
      )}
      <ViewPanel
        title="Series"
        view="series"
        keys={{ family }}
        show={COLUMNS}
        display={SERIES_DISPLAY}
        order="-series"
        onOpen={(row) => go(seriesPath(row))}
        empty="No series of this family has been rolled."
        fill
      />
    </Page>
  );
}
