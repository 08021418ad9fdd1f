/** The plainest way to tell whoever wants to know. What extensions can hear goes through `events/`. */
export class Listeners<Value = void> {
  private readonly listeners = new Set<(value: Value) => void>();

  /** Returns a function that stops listening. */
  add(listener: (value: Value) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  emit(value: Value): void {
    for (const listener of this.listeners) listener(value);
  }
}
