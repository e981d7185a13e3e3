// Keeps the address after `#` and the state of the page in step.
import { useEffect, useRef } from 'react';
import { type Action, type AppState, linkOf } from '../app-state.js';

/** Browsers refuse an address that is rewritten much more often. */
const REWRITE_MILLISECONDS = 400;

export const linkInAddress = (): string => location.hash.slice(1);

export const addressOf = (state: AppState): string => `${location.href.split('#')[0]}#${linkOf(state)}`;

export function useAddress(state: AppState, dispatch: (action: Action) => void): void {
  /** The latest state, while the address does not have it yet. */
  const unwritten = useRef<AppState>(undefined);
  const previous = useRef(state);

  useEffect(() => {
    function follow(): void {
      unwritten.current = undefined;
      dispatch({ kind: 'follow', link: linkInAddress() });
    }
    function rewrite(): void {
      if (unwritten.current) history.replaceState(null, '', addressOf(unwritten.current));
      unwritten.current = undefined;
    }
    const timer = setInterval(rewrite, REWRITE_MILLISECONDS);
    addEventListener('popstate', follow);
    return () => {
      clearInterval(timer);
      removeEventListener('popstate', follow);
    };
  }, [dispatch]);

  useEffect(() => {
    const before = previous.current;
    previous.current = state;
    if (state.moves !== before.moves) {
      if (unwritten.current) history.replaceState(null, '', addressOf(unwritten.current));
      unwritten.current = undefined;
      history.pushState(null, '', addressOf(state));
      return;
    }
    // A link that was just followed stays as it was given, and so does one that was refused.
    const isFollowing = state.arrivals !== before.arrivals || state.opening || before.opening || state.refusal;
    if (state.place !== before.place && !isFollowing) unwritten.current = state;
  }, [state]);
}
