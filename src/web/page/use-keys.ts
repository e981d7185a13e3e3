// The keys of the page, by the names that the terminal gives them.
import { useEffect, useEffectEvent } from 'react';
import type { Key } from '../../view/frame.js';

const NAMES: Readonly<Record<string, Key>> = {
  ' ': 'space',
  Enter: 'enter',
  Escape: 'escape',
  Backspace: 'backspace',
  Delete: 'delete',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
  Home: 'home',
  End: 'end',
  PageUp: 'pageup',
  PageDown: 'pagedown',
};

const SCROLL_KEYS: readonly Key[] = ['up', 'down', 'pageup', 'pagedown'];

/** Whether the element that has the focus has a use of its own for the key. */
function isTaken(key: Key, target: EventTarget | null): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (target.closest('dialog, textarea, select, input:not([type=range])')) return true;
  if (target.matches('.scrolls') && SCROLL_KEYS.includes(key)) return true;
  return (key === 'space' || key === 'enter') && target.matches('button, a, summary');
}

/** Tab has no name, since it must go on moving the focus. */
function keyOf(event: KeyboardEvent): Key | undefined {
  // Some keyboards need AltGr for `[` and `]`, and report it as Ctrl and Alt together.
  const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
  if (isShortcut || event.defaultPrevented) return undefined;
  const key = event.key.length === 1 && event.key !== ' ' ? event.key : NAMES[event.key];
  return key === undefined || isTaken(key, event.target) ? undefined : key;
}

/** `press` returns whether it has used the key. */
export function useKeys(press: (key: Key) => boolean): void {
  const hear = useEffectEvent((event: KeyboardEvent) => {
    const key = keyOf(event);
    const isUsed = key !== undefined && press(key);
    if (isUsed) event.preventDefault();
  });
  useEffect(() => {
    addEventListener('keydown', hear);
    return () => removeEventListener('keydown', hear);
  }, []);
}
