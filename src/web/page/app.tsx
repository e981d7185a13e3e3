// The page: a header, and under it the view that the place names.
import { type ReactNode, useEffect, useReducer, useState } from 'react';
import { printable } from '../../formats/plain-text.js';
import { Course } from '../../tutor/course.js';
import { type Action, type AppState, firstState, nextState } from '../app-state.js';
import { needsInput, type Place, type ViewName } from '../place.js';
import type { Source } from '../work/read.js';
import { Working } from './controls.js';
import { Header, VIEW_TITLES } from './header.js';
import { HintView } from './hint/hint-view.js';
import { InputBar } from './input-bar.js';
import { OpenView } from './open/open-view.js';
import { useDrop } from './open/use-drop.js';
import { SolveView } from './solve-view.js';
import { TutorView } from './tutor/tutor-view.js';
import { linkInAddress, useAddress } from './use-address.js';
import { useJob } from './use-job.js';
import { WatchView } from './watch/watch-view.js';

interface ViewProps {
  readonly state: AppState;
  readonly dispatch: (action: Action) => void;
  readonly course: Course;
}

function CurrentView({ state, dispatch, course }: ViewProps): ReactNode {
  const { place, opened, refusal } = state;
  const go = (change: Partial<Place>): void => dispatch({ kind: 'go', change });
  const note = (change: Partial<Place>): void => dispatch({ kind: 'note', change });
  const input = opened?.inputs[place.index];
  if (place.view === 'tutor') return <TutorView course={course} study={place.study} go={go} note={note} />;
  if (place.view === 'open' || !input) {
    const open = (source: Source, view: ViewName): void =>
      dispatch({ kind: 'open', source, place: { view, index: 0 } });
    return <OpenView draft={refusal ?? opened} onOpen={open} onTutor={() => go({ view: 'tutor' })} />;
  }
  if (place.view === 'solve') return <SolveView input={input} go={go} />;
  if (place.view === 'hint') return <HintView input={input} place={place} go={go} note={note} />;
  return (
    <WatchView
      input={input}
      moment={place.moment}
      onMoment={(moment) => note({ moment })}
      onQuit={() => go({ view: 'open' })}
    />
  );
}

export function App({ ownLink }: { readonly ownLink: string }): ReactNode {
  const [state, dispatch] = useReducer(nextState, undefined, () => firstState(linkInAddress(), ownLink));
  const [course] = useState(() => new Course());
  const { place, opened, opening, arrivals, moves } = state;
  const input = needsInput(place.view) ? opened?.inputs[place.index] : undefined;
  const title = [input?.name ?? [], VIEW_TITLES[place.view], 'hornsplit'].flat().join(' · ');

  useAddress(state, dispatch);
  useJob('read', opening?.source, ({ report, fault }) =>
    dispatch({ kind: 'read', report: report ?? { inputs: [], warnings: [], fault } }),
  );
  const isDropping = useDrop((source) =>
    dispatch({ kind: 'open', source, place: { view: needsInput(place.view) ? place.view : 'solve', index: 0 } }),
  );
  useEffect(() => {
    document.title = printable(title);
  }, [title]);

  // A view that the viewer has gone to starts at its top.
  useEffect(() => {
    if (moves > 0) scrollTo(0, 0);
  }, [moves]);

  /** The button of the view that is on show leads back out of a lesson or a proof. */
  function show(view: ViewName): void {
    dispatch({ kind: 'go', change: view === place.view ? { study: undefined, proof: undefined } : { view } });
  }

  // The open view keeps what was typed while that is being read. Any other view is of an input that is on its way out.
  const isViewShown = !opening || (place.view === 'open' && !opening.isFromLink);
  return (
    <div className={`app ${isDropping ? 'dropping' : ''}`}>
      <Header state={state} onView={show} />
      <main>
        {opening && (
          <Working doing={`Reading ${printable(opening.source.name)}`} onStop={() => dispatch({ kind: 'cancel' })} />
        )}
        {isViewShown && opened && input && (
          <InputBar
            opened={opened}
            index={place.index}
            onIndex={(index) => dispatch({ kind: 'go', change: { index } })}
          />
        )}
        {isViewShown && (
          <CurrentView key={`${arrivals} ${place.index}`} state={state} dispatch={dispatch} course={course} />
        )}
      </main>
    </div>
  );
}
