// A control that kept the focus after a click would take the space bar, which should go on playing and pausing.
// So the view takes the focus when it opens and after each click. Someone who uses only the keys keeps their place.
import { type ComponentProps, type SyntheticEvent, useEffect, useRef } from 'react';

/** The properties for the view's outer element, which exists once `isShown`. */
export function useViewFocus(isShown: boolean): ComponentProps<'div'> {
  const view = useRef<HTMLDivElement>(null);
  const isPointing = useRef(false);

  useEffect(() => {
    const isPaging = document.activeElement?.matches('.pager *');
    if (isShown && !isPaging) view.current?.focus({ preventScroll: true });
  }, [isShown]);

  function takeFocusFrom(controls: string, { target }: SyntheticEvent): void {
    const isOnControl = target instanceof Element && target.closest(controls) && !target.closest('dialog');
    if (isPointing.current && isOnControl) view.current?.focus({ preventScroll: true });
  }

  return {
    ref: view,
    tabIndex: -1,
    onPointerDownCapture: () => {
      isPointing.current = true;
    },
    onKeyDownCapture: () => {
      isPointing.current = false;
    },
    onClickCapture: (event) => takeFocusFrom('button', event),
    onChangeCapture: (event) => takeFocusFrom('select', event),
  };
}
