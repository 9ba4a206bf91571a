// A small shop's order desk, with some copy and paste in it. Open the Repeats view to find it.
// One more copy shows up when renamed identifiers count as equal.

export interface Line {
  sku: string;
  unitPrice: number;
  quantity: number;
  weight: number;
}

export interface Address {
  name: string;
  street: string;
  postcode: string;
  country: string;
}

export interface Order {
  id: string;
  lines: Line[];
  address: Address;
  paid: boolean;
}

const TAX_RATE = 0.2;
const BULK_QUANTITY = 10;
const BULK_DISCOUNT = 0.05;
const PALLET_QUANTITY = 50;
const PALLET_REBATE = 0.08;

export function quote(order: Order): string {
  let subtotal = 0;
  for (const line of order.lines) {
    const price = line.unitPrice * line.quantity;
    subtotal += line.quantity >= BULK_QUANTITY ? price * (1 - BULK_DISCOUNT) : price;
  }
  const tax = Math.round(subtotal * TAX_RATE);
  const total = Math.round(subtotal) + tax;
  return `Order ${order.id} would come to ${money(total)}.`;
}

export function shippingLabel(order: Order): string {
  const { name, street, postcode, country } = order.address;
  if (name.trim() === '' || street.trim() === '') {
    throw new Error(`Order ${order.id} has an incomplete address.`);
  }
  if (!/^[A-Z0-9 -]{3,10}$/i.test(postcode)) {
    throw new Error(`Order ${order.id} has an invalid postcode.`);
  }
  return [name, street, postcode.toUpperCase(), country].join('\n');
}

export function invoice(order: Order): string[] {
  const rows = order.lines.map((line) => `${line.quantity} x ${line.sku}`);

  // Keep this in step with the quote.
  let subtotal = 0;
  for (const line of order.lines) {
    const price = line.unitPrice * line.quantity;
    subtotal +=
      line.quantity >= BULK_QUANTITY
        ? price * (1 - BULK_DISCOUNT) // bulk buyers pay less
        : price;
  }
  const tax = Math.round(subtotal * TAX_RATE);
  const total = Math.round(subtotal) + tax;

  rows.push(`Tax: ${money(tax)}`, `Total: ${money(total)}`);
  return rows;
}

export function postage(order: Order): number {
  const grams = order.lines.reduce((sum, line) => sum + line.weight * line.quantity, 0);
  if (grams <= 500) return 350;
  return 350 + 120 * Math.ceil((grams - 500) / 1000);
}

export function refund(order: Order, restockingFee: number): number {
  if (!order.paid) {
    return 0;
  }
  let subtotal = 0; /* in cents */
  for (const line of order.lines)
  {
      const price = line.unitPrice*line.quantity;
      subtotal += line.quantity>=BULK_QUANTITY ? price*(1-BULK_DISCOUNT) : price;
  }
  const tax   = Math.round(subtotal*TAX_RATE);
  const total = Math.round(subtotal)+tax;
  if (restockingFee > total) return 0;
  return total - restockingFee;
}

export function customsForm(order: Order, homeCountry: string): string | undefined {
  if (order.address.country === homeCountry) return undefined;

  const { name, street, postcode, country } = order.address;
  // The carrier sends back parcels that it cannot deliver.
  if (name.trim() === '' || street.trim() === '') {
    throw new Error(`Order ${order.id} has an incomplete address.`);
  }
  if (!/^[A-Z0-9 -]{3,10}$/i.test(postcode)) {
    throw new Error(`Order ${order.id} has an invalid postcode.`);
  }
  const contents = order.lines.map((line) => line.sku).join(', ');
  return `To ${name} in ${country}: ${contents}`;
}

export function restockingCost(purchase: { items: Line[] }): number {
  let net = 0;
  for (const item of purchase.items) {
    const cost = item.unitPrice * item.quantity;
    net += item.quantity >= PALLET_QUANTITY ? cost * (1 - PALLET_REBATE) : cost;
  }
  const duty = Math.round(net * TAX_RATE);
  const gross = Math.round(net) + duty;
  return gross;
}

function money(cents: number): string {
  return `$${(cents / 100).toFixed(2)}`;
}
