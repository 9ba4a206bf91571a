import '../base.css';
import './style.css';
import './picture.css';
import { render } from 'preact';
import { connectToHost, ignore } from '../host';
import type { ConstructionHost, ConstructionPage, Request } from './protocol';
import { Stepper } from './stepper';

let request: Request | undefined;

const page: ConstructionPage = { requestWaiting: () => void takeRequest().catch(ignore) };
const host = connectToHost<ConstructionHost>(page);

async function takeRequest(): Promise<void> {
  request = (await host.takeRequest()) ?? request;
  render(<Stepper request={request} />, document.body);
}

page.requestWaiting();
