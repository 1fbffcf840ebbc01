import type { Checks } from '../support/checks.js';
import { BUILT_IN_NAMES, builtInScheme } from './built-in-schemes.js';
import { ColorScheme } from './color-scheme.js';

/** The schemes that one GUI knows by name. */
export class SchemeRegistry {
  readonly #added = new Map<string, ColorScheme>();

  /** The scheme that a user named or passed, with a warning if there is none. */
  resolve(checks: Checks, method: string, scheme: string | ColorScheme): ColorScheme | undefined {
    const found = scheme instanceof ColorScheme ? scheme : this.#find(scheme);
    if (!found) checks.unknown(method, scheme, [...BUILT_IN_NAMES, ...this.#added.keys()]);
    return found;
  }

  copy(checks: Checks, name: string, sourceName: string): ColorScheme | undefined {
    if (typeof name !== 'string' || !name) {
      checks.reject('createScheme', [name, sourceName], 'needs a name for the new scheme.');
      return undefined;
    }
    const source = this.resolve(checks, 'createScheme', sourceName);
    return (
      source &&
      new ColorScheme(name, {
        colors: source.getColors(),
        greys: source.getGreys(),
        tints: source.getTints(),
      })
    );
  }

  add(checks: Checks, scheme: unknown, givenName?: string): void {
    if (!(scheme instanceof ColorScheme)) {
      checks.reject('addScheme', [scheme], 'needs a scheme made by gui.createScheme().');
      return;
    }
    const name = givenName ?? scheme.name;
    if (this.#find(name)) checks.reject('addScheme', [name], 'was ignored: a scheme already has that name.');
    else this.#added.set(name, scheme);
  }

  #find(name: string): ColorScheme | undefined {
    return builtInScheme(name) ?? this.#added.get(name);
  }
}
