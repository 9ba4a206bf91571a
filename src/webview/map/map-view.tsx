import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Remote } from '../../threads/channel';
import type { MapRequest } from '../../worker/panels/map-protocol';
import { ignore } from '../host';
import { visibleName } from '../visible-text';
import { AlongDocument } from './along-document';
import { DotPlot } from './dot-plot';
import { Histogram } from './histogram';
import { imageOf } from './image';
import type { MapHost, Pictures } from './protocol';

interface Props {
  host: Remote<MapHost>;
  pictures: Pictures;
  zoomed: boolean;
  look: (changes: Partial<MapRequest>) => void;
}

export function MapView({ host, pictures: { map, plot, lens }, zoomed, look }: Props): JSX.Element {
  const [explanation, explain] = useState(
    'Hover to explain, click to go there, drag to zoom. In a picture, the arrow keys, Enter, + and − do the same.',
  );
  const save = (): void =>
    void host.save(imageOf([...document.querySelectorAll<SVGSVGElement>('main > svg')])).catch(ignore);
  return (
    <main class="map">
      <header>
        <div class="toolbar">
          <h1>
            {visibleName(map.axis.name)}{' '}
            <span class="muted">
              {lens} lens{map.updating && ' · updating…'}
            </span>
          </h1>
          <button disabled={!zoomed} onClick={() => look({ range: undefined, x: undefined, y: undefined })}>
            Reset Zoom
          </button>
          <button onClick={save}>Save as Image</button>
        </div>
        <p class="explanation" role="status">
          {visibleName(explanation)}
        </p>
      </header>
      {plot && (
        <DotPlot
          plot={plot}
          explain={explain}
          goTo={(a, b) => void host.goToPair(a, b).catch(ignore)}
          zoom={(x, y) => look({ x, y })}
        />
      )}
      <AlongDocument
        map={map}
        explain={explain}
        goTo={(span, fingerprint) => void host.goTo(span, fingerprint).catch(ignore)}
        zoom={(range) => look({ range })}
      />
      <Histogram map={map} explain={explain} setMinLength={(length) => void host.setMinLength(length).catch(ignore)} />
    </main>
  );
}
