import './tick-bar.css';

interface TickBarProps {
  /** What is ticked, in a few words. */
  readonly summary: string;
  readonly verb: string;
  readonly onGo: () => void;
  readonly onClear: () => void;
}

/** Stays at the foot of the page while rows are ticked. */
export function TickBar({ summary, verb, onGo, onClear }: TickBarProps) {
  return (
    <div className="tick-bar floating row" role="group" aria-label="Ticked">
      <span className="figure" role="status">
        Ticked: <strong>{summary}</strong>
      </span>
      <button type="button" className="button quiet" onClick={onClear}>
        Clear
      </button>
      <button type="button" className="button primary" onClick={onGo}>
        {verb}…
      </button>
    </div>
  );
}
