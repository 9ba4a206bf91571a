export const FUNCTION = `function total(items, rate) {
  let sum = 0;
  for (const item of items) sum += item.price * item.count;
  if (sum > limitFor(items)) warn('large order', sum);
  return Math.round(sum * (1 + rate));
}
`;
export const OTHER = `function label(user) {
  const parts = [user.first, user.last].filter(Boolean);
  while (parts.length < 2) parts.push(placeholder());
  return parts.join(' ').toUpperCase();
}
`;
