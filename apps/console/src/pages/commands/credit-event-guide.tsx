import { type CommandInput, type Row } from '@rollbook/client';
import { type Selections, useSelections } from '../../address/address';
import { Link } from '../../address/link';
import { useView } from '../../data/readings';
import { textOf } from '../../format/words';
import { ViewPanel } from '../../table/view-panel';
import { Empty, Loading } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Segments } from '../../ui/tabs';
import { CreditEventResult } from '../indices/credit-event-result';
import { CREDIT_EVENT_COLUMNS, CREDIT_EVENT_DISPLAY, CreditEvents } from '../indices/credit-events';
import { CREDIT_EVENT_GUIDE, UNDER_COMMANDS } from './guides';
import { StepForm } from './step-form';
import { type Step, Steps } from './steps';

const OUTCOMES = ['Final price', 'No auction'] as const;
const isPending = (row: Row): boolean => row.status === 'pending';

function stepsOf(event: Row | undefined): Step[] {
  const isSettled = event !== undefined && !isPending(event);
  const result = event?.recoveryPct === null ? textOf(event.status) : `Final price ${textOf(event?.recoveryPct)}%`;
  const declared = event && `${textOf(event.kind)}, ${textOf(event.determinationDate)}`;
  return [
    { id: 'declare', title: 'Declare the event', state: declared ?? 'Not yet recorded', isDone: event !== undefined },
    {
      id: 'announce',
      title: 'Auction date',
      state: textOf(event?.auctionDate) || 'Optional',
      isDone: Boolean(event?.auctionDate),
    },
    { id: 'auction', title: 'Enter the auction', state: isSettled ? result : 'Not yet recorded', isDone: isSettled },
    { id: 'check', title: 'Check the result', state: 'Versions and cash', isDone: false },
  ];
}

export function CreditEventGuide() {
  const [{ entity, tier, step = 'declare', outcome = OUTCOMES[0] }, select] = useSelections();
  const events = useView('credit-events', { entity }, entity !== undefined);
  const ofTier = events.data?.rows.filter((row) => tier === undefined || row.tier === tier);
  const event = ofTier?.findLast(isPending) ?? ofTier?.at(-1);
  const follow = ({ entity, tier }: CommandInput) => select({ entity, tier } as Selections);
  const open = (row: Row) => select({ entity: row.entity, tier: row.tier, step: 'auction' }, 'push');
  const announced = event && isPending(event) ? textOf(event.auctionDate) : '';
  return (
    <Page
      title={CREDIT_EVENT_GUIDE.title + (entity === undefined ? '' : `: ${entity}`)}
      crumbs={UNDER_COMMANDS}
      actions={
        entity !== undefined && (
          <Link className="button" to={CREDIT_EVENT_GUIDE.path}>
            Another name
          </Link>
        )
      }
    >
      <Steps steps={stepsOf(event)} current={step} subject={entity} />
      {step === 'declare' && <StepForm type="DeclareCreditEvent" given={{ entity }} onWritten={follow} />}
      {step === 'announce' && (
        <StepForm type="AnnounceAuction" given={{ entity }} onWritten={(input) => follow({ ...input, tier })} />
      )}
      {step === 'auction' && events.isLoading && <Loading />}
      {step === 'auction' && !events.isLoading && (
        <StepForm
          type={outcome === OUTCOMES[0] ? 'SetAuctionRecovery' : 'RecordNoAuction'}
          given={{ entity }}
          suggested={{ auctionDate: announced, tier }}
          onWritten={follow}
        >
          <Segments label="Outcome" options={OUTCOMES} value={outcome} onChange={(next) => select({ outcome: next })} />
        </StepForm>
      )}
      {step === 'check' && entity === undefined && <Empty>Pick a credit event, or declare one.</Empty>}
      {step === 'check' && entity !== undefined && (
        <>
          <CreditEvents entity={entity} />
          {event && <CreditEventResult event={event} />}
        </>
      )}
      {entity === undefined && (
        <ViewPanel
          title="Awaiting an auction"
          view="credit-events"
          where={isPending}
          show={CREDIT_EVENT_COLUMNS}
          display={CREDIT_EVENT_DISPLAY}
          onOpen={open}
          empty="No credit event awaits an auction."
        />
      )}
    </Page>
  );
}
