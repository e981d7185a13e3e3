import { Lightbulb, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ViewName } from '../../place.js';
import { Button } from '../controls.js';

/** The three things that can be done with an input. */
export function ViewButtons({
  isReady,
  onView,
}: {
  readonly isReady: boolean;
  readonly onView: (view: ViewName) => void;
}): ReactNode {
  return (
    <div className="row view-buttons">
      <Button look="primary" disabled={!isReady} onClick={() => onView('solve')}>
        Solve it
      </Button>
      <Button icon={Play} disabled={!isReady} onClick={() => onView('watch')}>
        Watch it
      </Button>
      <Button icon={Lightbulb} disabled={!isReady} onClick={() => onView('hint')}>
        Get hints
      </Button>
    </div>
  );
}
