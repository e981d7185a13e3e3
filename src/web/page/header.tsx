import { Link, SunMoon } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { AppState } from '../app-state.js';
import { needsInput, VIEWS, type ViewName } from '../place.js';
import { Button } from './controls.js';
import { Dialog } from './dialog.js';
import { addressOf } from './use-address.js';

export const VIEW_TITLES: Readonly<Record<ViewName, string>> = {
  open: 'Open',
  solve: 'Solve',
  watch: 'Watch',
  hint: 'Hint',
  tutor: 'Tutor',
};

/** The theme follows the system's until this is called. The choice is not stored. */
function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

function Share({ address, isWhole }: { readonly address: string; readonly isWhole: boolean }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [news, setNews] = useState('');
  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(address);
      setNews('Copied.');
    } catch {
      setNews('This browser keeps the clipboard to itself. The link is selected, so copy it by hand.');
    }
  }
  return (
    <>
      <p>
        {isWhole
          ? 'This link holds all that is on show, so it opens on the same moment.'
          : 'The input is too large for a link to hold. The link works only on a page that hornsplit web made for this input.'}
      </p>
      <div className="row share">
        <input ref={field} aria-label="Link" readOnly value={address} onFocus={({ target }) => target.select()} />
        <Button look="primary" onClick={copy}>
          Copy
        </Button>
      </div>
      {address.startsWith('file:') && (
        <p className="note">
          This page is a file on your computer. Send the file too: the part from # on works on any copy of it.
        </p>
      )}
      <p className="tone-good" role="status">
        {news}
      </p>
    </>
  );
}

export function Header({
  state,
  onView,
}: {
  readonly state: AppState;
  readonly onView: (view: ViewName) => void;
}): ReactNode {
  const { place, opened } = state;
  const [sharedAddress, setSharedAddress] = useState<string>();
  return (
    <header className="header">
      <div className="brand">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <rect width="24" height="24" rx="6" />
          <path d="M12 5v6l-5 7m5-7 5 7" />
        </svg>
        hornsplit
      </div>
      <nav aria-label="Views">
        {VIEWS.map((view) => (
          <button
            key={view}
            type="button"
            aria-current={view === place.view ? 'page' : undefined}
            disabled={needsInput(view) && !opened}
            onClick={() => onView(view)}
          >
            {VIEW_TITLES[view]}
          </button>
        ))}
      </nav>
      <div className="row tools">
        <Button look="quiet" icon={Link} onClick={() => setSharedAddress(addressOf(state))}>
          Share
        </Button>
        <Button look="quiet" icon={SunMoon} label="Light or dark" onClick={switchTheme} />
      </div>
      {sharedAddress !== undefined && (
        <Dialog title="Share this moment" onClose={() => setSharedAddress(undefined)}>
          <Share address={sharedAddress} isWhole={!needsInput(place.view) || opened?.data !== undefined} />
        </Dialog>
      )}
    </header>
  );
}
