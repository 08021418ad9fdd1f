import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { Params } from '#shared/api/contract.ts';
import type { Client } from './client.ts';

type Json = Params<'app.setPreference'>['value'];
type Widened<Value> = Value extends boolean ? boolean : Value extends number ? number : Value;

/** The user's choices, which outlast windows and projects. Reading one is reactive. */
export class Preferences {
  private readonly client: Client;
  private readonly values: SvelteMap<string, unknown>;

  constructor(client: Client, stored: Record<string, unknown>) {
    this.client = client;
    this.values = new SvelteMap(Object.entries(stored));
    client.on('rebound', ({ key, value }) => this.values.set(key, value));
  }

  /** Gives `fallback` when nothing is stored, or something of another kind is. */
  get<Value>(key: string, fallback: Value): Widened<Value> {
    const stored = this.values.get(key);
    return (kindOf(stored) === kindOf(fallback) ? stored : fallback) as Widened<Value>;
  }

  /** Those that have a value. */
  keys(): string[] {
    return [...this.values].flatMap(([key, value]) => (value === null ? [] : key));
  }

  /** For a choice that has no one fallback. */
  text(key: string): string | undefined {
    const stored = this.values.get(key);
    return typeof stored === 'string' ? stored : undefined;
  }

  /** `value` is anything that JSON can hold. */
  set(key: string, value: unknown): void {
    if (untrack(() => this.values.get(key)) === value) return;
    this.values.set(key, value);
    // One that cannot be stored still holds for this window, which is not worth an interruption.
    this.client.request('app.setPreference', { key, value: value as Json }).catch(console.warn);
  }
}

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}
