const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (Object(value) === value)
    return `{ ${Object.entries(value as object)
      .map(property)
      .join(', ')} }`;
  // The code may be pasted into a script tag, which "</script>" would end.
  return JSON.stringify(value).replace(/[<\u2028\u2029]/g, escaped);
}

function property([name, value]: [string, unknown]): string {
  // Written plainly, this name would set the object's prototype.
  if (name === '__proto__') return `[${literal(name)}]: ${literal(value)}`;
  return `${/^[a-z_$][\w$]*$/i.test(name) ? name : literal(name)}: ${literal(value)}`;
}

/** An expression that gives an object of these values. @internal */
export function asCode(values: Iterable<[string, unknown]>): string {
  return `({\n${Array.from(values, (entry) => `  ${property(entry)},\n`).join('')}})`;
}
