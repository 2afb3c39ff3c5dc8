import { type Row } from '@rollbook/client';
import { address, useSelections } from '../../address/address';
import { Link, useGo } from '../../address/link';
import { commandPath, seriesPath } from '../../address/paths';
import { useView } from '../../data/readings';
import { counted } from '../../format/figures';
import { textOf } from '../../format/words';
import { ViewPanel } from '../../table/view-panel';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Page } from '../../ui/page';
import { DraftNames } from '../indices/draft-names';
import { nextRollPath, ROLL_GUIDE, UNDER_COMMANDS } from './guides';
import { StepForm } from './step-form';
import { type Step, Steps } from './steps';

const FAMILY_COLUMNS = ['family', 'onTheRun', 'nextRoll', 'size', 'currency', 'couponBp', 'tenors', 'parent'];
const NOT_FOR_A_DRAFT = ['constituents', 'exclude', 'include'];
const isRolling = (row: Row): boolean => row.retiredOn === null;
const isUnlaunched = (row: Row): boolean => row.status !== 'launched';

/** Each step is named for its command. */
function stepsOf(draft: Row | undefined): Step[] {
  const count = (name: string): number => Number(draft?.[name] ?? 0);
  const step = (id: string, title: string, state: string, isDone: boolean): Step => ({ id, title, state, isDone });
  const names = `${count('names')}${draft?.size ? ` of ${count('size')}` : ''} names`;
  const lacking = count('withoutObligation');
  return [
    step('DraftSeries', 'Draft', draft ? `For ${textOf(draft.date)}` : 'Not yet open', draft !== undefined),
    step('ExcludeName', 'Exclude', counted(count('excluded'), 'name'), count('excluded') > 0),
    step('IncludeName', 'Include', counted(count('included'), 'name'), count('included') > 0),
    step('AssignObligation', 'Obligations', draft ? `${lacking} lacking` : 'Optional', draft?.withoutObligation === 0),
    step('SubmitCoupon', 'Coupons', textOf(draft?.couponsBp) || 'Optional', Boolean(draft?.couponsBp)),
    step('RecordMembersVote', 'Vote', textOf(draft?.vote) || 'Optional', Boolean(draft?.vote)),
    step('RollSeries', 'Launch', draft ? names : 'Needs a draft', draft?.status === 'launched'),
  ];
}

function Preparation({ family, series, draft }: { family: string; series: string; draft: Row | undefined }) {
  const [{ step = 'DraftSeries' }] = useSelections();
  const keys = { family, series };
  const steps = stepsOf(draft);
  const isTicking = step === 'ExcludeName' && draft !== undefined && isUnlaunched(draft);
  const isLaunch = step === 'RollSeries';
  return (
    <>
      <Steps steps={steps} current={step} subject={`${family} ${series}`} />
      {draft?.status === 'launched' && (
        <Notice tone="good">
          The draft has been launched as{' '}
          <Link to={seriesPath(keys)}>
            {family} {series}
          </Link>
          .
        </Notice>
      )}
      {isTicking && <p className="faint">Tick the names that no longer qualify.</p>}
      {!isTicking && steps.some(({ id }) => id === step) && (
        <StepForm
          type={step}
          given={keys}
          suggested={isLaunch ? { date: textOf(draft?.date) } : {}}
          without={[...Object.keys(keys), ...(isLaunch ? NOT_FOR_A_DRAFT : [])]}
        />
      )}
      {draft && step === 'SubmitCoupon' && (
        <ViewPanel title="Coupons submitted" view="draft-coupons" keys={keys} empty="No dealer has submitted one." />
      )}
      {draft && <DraftNames key={`${family} ${series}`} keys={keys} isOpen={isUnlaunched(draft)} />}
    </>
  );
}

export function RollGuide() {
  const [{ family, series }] = useSelections();
  const go = useGo();
  const drafts = useView('drafts');
  const open = drafts.data?.rows.filter(isUnlaunched) ?? [];
  const resume = (draft: Row): void =>
    go(address(ROLL_GUIDE.path, { family: draft.family, series: draft.series, step: 'ExcludeName' }));
  const start = (row: Row): void => {
    const draft = open.find((each) => each.family === row.family);
    if (draft) resume(draft);
    else go(nextRollPath(row));
  };
  const isChosen = family !== undefined && series !== undefined;
  return (
    <Page
      title={isChosen ? `Roll ${family} ${series}` : ROLL_GUIDE.title}
      summary={!isChosen && 'Pick the family to roll.'}
      crumbs={isChosen ? [...UNDER_COMMANDS, [ROLL_GUIDE.title, ROLL_GUIDE.path]] : UNDER_COMMANDS}
      actions={
        <Link className="button" to={commandPath('RollSeries', { family, series })}>
          Roll without a draft
        </Link>
      }
    >
      {isChosen ? (
        <Loaded query={drafts}>
          {({ rows }) => (
            <Preparation
              family={family}
              series={series}
              draft={rows.find((row) => row.family === family && textOf(row.series) === series)}
            />
          )}
        </Loaded>
      ) : (
        <>
          {open.length > 0 && <ViewPanel title="Drafts" view="drafts" where={isUnlaunched} onOpen={resume} />}
          <ViewPanel
            title="Families"
            view="families"
            show={FAMILY_COLUMNS}
            where={isRolling}
            order="nextRoll"
            onOpen={start}
            fill
          />
        </>
      )}
    </Page>
  );
}
