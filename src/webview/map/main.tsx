import '../base.css';
import './style.css';
import { render } from 'preact';
import type { MapRequest } from '../../worker/panels/map-protocol';
import { connectToHost, ignore } from '../host';
import { Notice } from '../notice';
import { MARGINS } from './geometry';
import { MapView } from './map-view';
import { type MapHost, type MapPage, type MapState, MAX_COLUMNS } from './protocol';

const PAGE_PADDING = 24;
/** The narrowest picture, in pixels, however narrow the panel is. */
const MIN_COLUMNS = 120;

let request: MapRequest = { columns: 0 };
let subjects = { map: '', plot: '' };

const page: MapPage = { show };
const host = connectToHost<MapHost>(page);

function look(changes: Partial<MapRequest>): void {
  request = { ...request, ...changes };
  host.look(request).catch(ignore);
}

function show(state: MapState): void {
  if (!('map' in state))
    return render(<Notice {...state} onStart={() => void host.start().catch(ignore)} />, document.body);
  // A zoom belongs to the document that it was made in.
  const before = subjects;
  subjects = { map: state.map.axis.uri, plot: `${state.plot?.x.uri} ${state.plot?.y.uri}` };
  if (request.range && subjects.map !== before.map) return look({ range: undefined });
  if (request.x && subjects.plot !== before.plot) return look({ x: undefined, y: undefined });
  render(<MapView host={host} pictures={state} look={look} zoomed={!!(request.range ?? request.x)} />, document.body);
}

new ResizeObserver(() => {
  const columns = Math.min(MAX_COLUMNS, Math.max(MIN_COLUMNS, document.body.clientWidth - PAGE_PADDING - MARGINS));
  if (columns !== request.columns) look({ columns });
}).observe(document.body);
