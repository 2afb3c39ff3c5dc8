import { Check } from 'lucide-react';
import { type ReactNode } from 'react';
import { Link } from '../../address/link';
import { Loading } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Panel } from '../../ui/panel';
import { useMayIssueAny } from '../../writing/command-link';
import { useProgress } from './progress';
import { firstSteps } from './steps';
import './first-run.css';

/** The steps from an empty ledger to a live book. Each is ticked by what the ledger holds, however that was entered. */
export function FirstSteps({ actions }: { actions?: ReactNode }) {
  const [progress, mayAct] = [useProgress(), useMayIssueAny()];
  const steps = progress ? firstSteps(progress) : [];
  const next = steps
    .slice(steps.findLastIndex(({ done }) => done !== undefined) + 1)
    .find(({ ways }) => ways.length > 0);
  const count = `${steps.filter(({ done }) => done !== undefined).length} of ${steps.length} done`;
  return (
    <Panel title="Steps to a live book" aside={progress && count} actions={actions}>
      {!progress && <Loading />}
      <ol className="first-steps">
        {steps.map((step, index) => (
          <li key={step.title} aria-current={step === next ? 'step' : undefined}>
            <b className={step.done === undefined ? undefined : 'tone-good'}>
              {step.done === undefined ? index + 1 : <Check role="img" aria-label="Done" />}
            </b>
            <div>
              <strong>{step.title}</strong>
              <p className="faint">{step.done ?? step.advice}</p>
            </div>
            <div className="row">
              {(mayAct ? step.ways : []).map(([words, to], way) => (
                <Link
                  key={words}
                  to={to}
                  className={
                    step === next && way === 0 ? 'button primary' : step.done === undefined ? 'button' : 'button quiet'
                  }
                >
                  {words}
                </Link>
              ))}
            </div>
          </li>
        ))}
      </ol>
    </Panel>
  );
}

export function FirstStepsPage() {
  return (
    <Page title="First steps" crumbs={[['Today', '/today']]}>
      <FirstSteps />
    </Page>
  );
}
