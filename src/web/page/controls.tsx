// The few pieces that every view is built from.
import { ChevronLeft, ChevronRight, type LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactNode, useEffect, useState } from 'react';
import { printable } from '../../formats/plain-text.js';
import type { Job } from './use-job.js';

interface ButtonProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly look?: 'primary' | 'plain' | 'quiet';
  /** Names a button that shows only its icon. */
  readonly label?: string;
}

export function Button({
  icon: Icon,
  look = 'plain',
  label,
  children,
  className = '',
  ...rest
}: ButtonProps): ReactNode {
  const classes = `button ${look} ${children === undefined ? 'icon-only' : ''} ${className}`;
  return (
    <button type="button" className={classes} aria-label={label} title={label} {...rest}>
      {Icon && <Icon size={18} aria-hidden />}
      {children}
    </button>
  );
}

interface PagerProps {
  /** What is paged through, for the names of the buttons. */
  readonly noun: string;
  readonly index: number;
  readonly count: number;
  readonly onIndex: (index: number) => void;
  /** Stands between the buttons. */
  readonly children: ReactNode;
}

export function Pager({ noun, index, count, onIndex, children }: PagerProps): ReactNode {
  return (
    <div className="row pager">
      <Button
        look="quiet"
        icon={ChevronLeft}
        label={`Previous ${noun}`}
        disabled={index === 0}
        onClick={() => onIndex(index - 1)}
      />
      {children}
      <Button
        look="quiet"
        icon={ChevronRight}
        label={`Next ${noun}`}
        disabled={index === count - 1}
        onClick={() => onIndex(index + 1)}
      />
    </div>
  );
}

interface CardProps {
  readonly title: string;
  /** Goes at the other end of the title's line. */
  readonly aside?: ReactNode;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Card({ title, aside, className = '', children }: CardProps): ReactNode {
  return (
    <section className={`card ${className}`}>
      <div className="card-head">
        <h2>{title}</h2>
        {aside && <div className="card-aside">{aside}</div>}
      </div>
      {children}
    </section>
  );
}

/** A region that scrolls, and that the keyboard can reach to do so. */
export function Scrolls({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: without the focus, the keys could not scroll it
    <section className="scrolls" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

export function Fault({ children }: { readonly children: string }): ReactNode {
  return (
    <p className="callout bad fault" role="alert">
      {printable(children)}
    </p>
  );
}

/** It fades in after a moment, so that quick work shows no flash. */
export function Working({ doing, onStop }: { readonly doing: string; readonly onStop: () => void }): ReactNode {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <div className="card working">
      <span className="spinner" />
      <span role="status">{doing}…</span>
      <span className="tone-faint">{seconds > 0 && `${seconds} s`}</span>
      <Button onClick={onStop}>Stop</Button>
    </div>
  );
}

/** What stands in for a job's report while it has none. */
export function Pending({ job, doing }: { readonly job: Job<unknown>; readonly doing: string }): ReactNode {
  if (job.fault !== undefined) return <Fault>{job.fault}</Fault>;
  if (!job.isStopped) return <Working doing={doing} onStop={job.stop} />;
  return (
    <div className="card stopped">
      <span role="status">Stopped, with no answer.</span>
      <Button onClick={job.retry} autoFocus>
        Start again
      </Button>
    </div>
  );
}
