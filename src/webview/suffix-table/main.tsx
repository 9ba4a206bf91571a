import '../base.css';
import './style.css';
import { render } from 'preact';
import { connectToHost, ignore } from '../host';
import { Notice } from '../notice';
import type { TableHost, TablePage, TableState } from './protocol';
import { TableView } from './table-view';

let state: TableState = { message: '', canStart: false };
let cursor: { row: number } | undefined;

const page: TablePage = {
  show(next) {
    state = next;
    draw();
  },
  locate(row) {
    cursor = { row };
    draw();
  },
};
const host = connectToHost<TableHost>(page);

function draw(): void {
  render(
    'summary' in state ? (
      <TableView host={host} table={state} cursor={cursor} />
    ) : (
      <Notice {...state} onStart={() => void host.start().catch(ignore)} />
    ),
    document.body,
  );
}

host.ready().catch(ignore);
