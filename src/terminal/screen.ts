// What a full-screen view knows of its terminal.
import { type Context, createContext, useContext, useLayoutEffect } from 'react';
import type { Theme } from './theme.js';

/** A printable character, or `space`, `enter`, `escape`, `tab`, `backspace`, `left`, `home`, `pageup` and the like. */
export type Key = string;

export interface Screen {
  /** The room to draw in. */
  readonly columns: number;
  readonly rows: number;
  readonly theme: Theme;
  readonly keyListeners: Set<(key: Key) => void>;
  quit(): void;
  /** What to hand to Ink for a styled row that takes `width` columns. By default, the row itself. */
  tokenFor?(row: string, width: number): string;
}

/** The default serves a component that is drawn to a string. */
export const ScreenContext: Context<Screen> = createContext<Screen>({
  columns: 79,
  rows: 24,
  theme: { hasColour: false, isAscii: false },
  keyListeners: new Set(),
  quit: () => {},
});

export const useScreen = (): Screen => useContext(ScreenContext);

/** Hears keys one at a time. The view is drawn again between two keys, so the listener never sees stale state. */
export function useKeys(listener: (key: Key) => void): void {
  const { keyListeners } = useScreen();
  useLayoutEffect(() => {
    keyListeners.add(listener);
    return () => void keyListeners.delete(listener);
  });
}
