/** A number keeps its text: an int is plain decimal of any size, and a float stays as typed. */
export interface Numeral {
  readonly kind: 'int' | 'float';
  readonly text: string;
}

export type Scalar = null | boolean | string | Numeral;
export type Value = Scalar | Value[] | Map<string, Value>;

/** What kind of variable holds a value. */
export type Shape = 'scalar' | 'list' | 'map';

export function isNumeral(value: Value | undefined): value is Numeral {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Map);
}

export function integer(value: bigint | number): Numeral {
  return { kind: 'int', text: String(value) };
}

/** A value as the shell sees it: the leaves of a list, or `KEY=VALUE` for each entry of a map. */
export function itemsOf(value: Value): string[] {
  if (value === null) return [];
  if (value instanceof Map) return [...value].map(([key, item]) => `${key}=${textOf(item)}`);
  if (!Array.isArray(value)) return [textOf(value)];
  const items: string[] = [];
  for (const item of value) {
    if (Array.isArray(item)) pushAll(items, itemsOf(item));
    else items.push(textOf(item));
  }
  return items;
}

export function textOf(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return String(value);
  return isNumeral(value) ? value.text : itemsOf(value).join(' ');
}

/** `list.push(...items)` overflows the stack on long lists. */
export function pushAll<T>(list: T[], items: Iterable<T>): void {
  for (const item of items) list.push(item);
}

export function copyOf(value: Value): Value {
  return Array.isArray(value) ? [...value] : value instanceof Map ? new Map(value) : value;
}
