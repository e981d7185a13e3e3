// The help of the terminal, from the same tables.
import { Fragment, type ReactNode } from 'react';
import { CELL_BINDINGS } from '../../../watch/cell-keys.js';
import { RUN_BINDINGS } from '../../../watch/keys.js';
import { LINEAR, MORE_CELL_KEYS, TERMS } from '../../../watch/panes/pages.js';
import { Text } from '../text.js';

function Keys({ bindings }: { readonly bindings: readonly { label: string; help: string }[] }): ReactNode {
  return (
    <dl className="details">
      {bindings.map(({ label, help }) => (
        <Fragment key={label}>
          <dt>
            {label.split(' ').map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dt>
          <dd>
            <Text>{help}</Text>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

export function Help(): ReactNode {
  return (
    <div className="help-page">
      <section>
        <h3>Keys</h3>
        <Keys bindings={[...RUN_BINDINGS, { label: 'q', help: 'leave this view' }]} />
      </section>
      <section>
        <h3>With the cell cursor</h3>
        <Keys bindings={[...CELL_BINDINGS, ...MORE_CELL_KEYS]} />
      </section>
      <section>
        <h3>Words</h3>
        <dl className="details">
          {TERMS.map(([term, meaning]) => (
            <Fragment key={term}>
              <dt>{term}</dt>
              <dd>{meaning}</dd>
            </Fragment>
          ))}
        </dl>
        <p className="note">{LINEAR}</p>
      </section>
    </div>
  );
}
